package io.identityledger.app.doors.oidc;

import io.identityledger.app.engine.api.response.Answer;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One path under an issuer.
 *
 * @param failure shows an error in the form that the endpoint's callers read
 */
public record Endpoint(
        Set<String> methods,
        String path,
        Cors cors,
        Function<Exchange, Answer> handler,
        BiFunction<Exchange, RuntimeException, Answer> failure) {
    public static final Set<String> GET = Set.of("GET");
    public static final Set<String> POST = Set.of("POST");
    public static final Set<String> GET_OR_POST = Set.of("GET", "POST");

    /** Whose scripts may read its answers. */
    public enum Cors {
        NOBODY,
        CLIENTS,
        ANYONE
    }

    /** Its methods, as an {@code Allow} header lists them. */
    String allowed() {
        return String.join(", ", new TreeSet<>(methods));
    }
}
