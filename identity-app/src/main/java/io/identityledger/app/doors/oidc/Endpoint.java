package io.identityledger.app.doors.oidc;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.login.oauth.TokenReading;
import io.identityledger.domain.id.TenantId;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One path under an issuer.
 *
 * @param failure shows an error in the form that the endpoint's callers read
 * @param reader of the access token that a request brings
 */
public record Endpoint(
        Set<String> methods,
        String path,
        Cors cors,
        Function<Exchange, Answer> handler,
        BiFunction<Exchange, RuntimeException, Answer> failure,
        TokenReader reader) {
    public static final Set<String> GET = Set.of("GET");
    public static final Set<String> POST = Set.of("POST");
    public static final Set<String> GET_OR_POST = Set.of("GET", "POST");

    /** Whose scripts may read its answers. */
    public enum Cors {
        NOBODY,
        CLIENTS,
        ANYONE
    }

    /** Runs before the tenant is looked for, which it saves if it finds the token. */
    interface TokenReader {
        Optional<TokenReading> read(TenantId tenant, HttpServletRequest request, OAuthParameters form);
    }

    public Endpoint(
            Set<String> methods,
            String path,
            Cors cors,
            Function<Exchange, Answer> handler,
            BiFunction<Exchange, RuntimeException, Answer> failure) {
        this(methods, path, cors, handler, failure, (tenant, request, form) -> Optional.empty());
    }

    Endpoint reading(TokenReader token) {
        return new Endpoint(methods, path, cors, handler, failure, token);
    }

    /** Its methods, as an {@code Allow} header lists them. */
    String allowed() {
        return String.join(", ", new TreeSet<>(methods));
    }
}
