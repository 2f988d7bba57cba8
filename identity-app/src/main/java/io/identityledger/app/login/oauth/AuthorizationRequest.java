package io.identityledger.app.login.oauth;

import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.openid.connect.sdk.OIDCError;
import io.identityledger.app.login.claims.IdTokenHint;
import io.identityledger.app.login.claims.Scopes;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.session.Authentication;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.signin.SignInRequirement;
import io.identityledger.domain.id.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An application's request for a code.
 *
 * @param silent whether no page may be shown
 * @param maxAge how long ago the user may have signed in. Zero asks for a sign-in in any case
 * @param expected the only user who will do
 * @param stepUp whether it asks for a second factor
 */
public record AuthorizationRequest(
        Callback callback,
        Scopes scopes,
        @Nullable String nonce,
        @Nullable String codeChallenge,
        boolean silent,
        @Nullable Duration maxAge,
        @Nullable UserId expected,
        boolean stepUp) {
    private static final int LONGEST_NONCE = 1024;
    private static final Map<String, ErrorObject> UNSUPPORTED = Map.of(
            "request",
            OAuth2Error.REQUEST_NOT_SUPPORTED,
            "request_uri",
            OAuth2Error.REQUEST_URI_NOT_SUPPORTED,
            "registration",
            OIDCError.REGISTRATION_NOT_SUPPORTED);

    static AuthorizationRequest of(Callback callback, OAuthParameters parameters, Function<String, IdTokenHint> hints) {
        UNSUPPORTED.forEach((name, error) -> {
            if (parameters.find(name).isPresent()) {
                throw new ProtocolError(error, "The " + name + " parameter is not supported");
            }
        });
        if (!parameters.require("response_type").equals("code")) {
            throw new ProtocolError(OAuth2Error.UNSUPPORTED_RESPONSE_TYPE, "response_type must be code");
        }
        if (!parameters.find("response_mode").orElse("query").matches("query|form_post")) {
            throw ProtocolError.invalidRequest("response_mode must be query or form_post");
        }
        Callback.state(parameters);
        Set<String> prompt =
                Set.copyOf(List.of(parameters.find("prompt").orElse("").strip().split(" +", -1)));
        if (prompt.contains("none") && prompt.size() > 1) {
            throw ProtocolError.invalidRequest("prompt=none cannot be combined with another value");
        }
        Duration maxAge = maxAge(parameters);
        return new AuthorizationRequest(
                callback,
                Scopes.parse(parameters.find("scope").orElse("")),
                nonce(parameters),
                codeChallenge(parameters, callback.application()),
                prompt.contains("none"),
                prompt.contains("login") || prompt.contains("select_account") ? Duration.ZERO : maxAge,
                parameters
                        .find("id_token_hint")
                        .map(hints)
                        .map(IdTokenHint::user)
                        .orElse(null),
                parameters.find("acr_values").stream()
                        .flatMap(values -> Stream.of(values.split(" ", -1)))
                        .filter(value -> value.matches("pwd|fed|mfa"))
                        .findFirst()
                        .equals(Optional.of(Authentication.MULTI_FACTOR)));
    }

    /** @param started when the request first arrived, before any page that it has led to */
    public SignInRequirement requirement(Instant started, Optional<Session> present) {
        Duration age = present.filter(session -> !expects(session.user())).isPresent() ? Duration.ZERO : maxAge;
        return new SignInRequirement(
                age == null ? Instant.MIN : started.minus(age),
                stepUp ? SignInRequirement.SecondFactor.ALWAYS : SignInRequirement.SecondFactor.BY_POLICY);
    }

    boolean expects(UserId user) {
        return expected == null || expected.equals(user);
    }

    private static @Nullable Duration maxAge(OAuthParameters parameters) {
        Optional<String> seconds = parameters.find("max_age");
        if (!seconds.orElse("0").matches("\\d{1,15}")) {
            throw ProtocolError.invalidRequest("max_age must be a whole number of seconds");
        }
        return seconds.map(Long::parseLong).map(Duration::ofSeconds).orElse(null);
    }

    private static @Nullable String nonce(OAuthParameters parameters) {
        String nonce = parameters.find("nonce").orElse(null);
        if (nonce != null && (nonce.length() > LONGEST_NONCE || nonce.contains("\0"))) {
            throw ProtocolError.invalidRequest("nonce may be at most " + LONGEST_NONCE + " characters, without NUL");
        }
        return nonce;
    }

    private static @Nullable String codeChallenge(OAuthParameters parameters, Application application) {
        Optional<String> method = parameters.find("code_challenge_method");
        if (!application.settings().requirePkce()
                && method.isEmpty()
                && parameters.find("code_challenge").isEmpty()) {
            return null;
        }
        String challenge = parameters.require("code_challenge");
        if (!method.equals(Optional.of("S256"))) {
            throw ProtocolError.invalidRequest("code_challenge_method must be S256");
        }
        if (!challenge.matches("[-\\w]{43}")) {
            throw ProtocolError.invalidRequest("code_challenge must be a SHA-256 digest in unpadded base64url");
        }
        return challenge;
    }
}
