package io.identityledger.app.doors.oidc.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.login.provider.ProviderClient;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.ProviderId;
import io.identityledger.domain.provider.IdentityProvider;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sends a browser to an identity provider, and knows it again when it comes back. Each trip has a cookie of its own, so tabs do not disturb each other. */
@Component
record ProviderRedirects(ProviderClient client) {
    private static final String COOKIE = "identity_provider_";
    private static final long SECONDS = 1800;
    /** A cookie holds 4 KiB, and base64 adds a third. */
    private static final int LONGEST_WAY_BACK = 2700;

    /**
     * @param back relative to the issuer
     * @param linking the session whose user is to be linked, if it is not a sign-in
     */
    record Remembered(
            ProviderId provider,
            String secret,
            String back,
            @Nullable UUID linking) {}

    Answer toSignIn(Exchange exchange, IdentityProvider provider, SignInTarget purpose) {
        Map<String, String> more = new HashMap<>();
        exchange.form()
                .ifSingle("username")
                .filter(name -> name.length() <= 255)
                .ifPresent(name -> more.put("login_hint", name));
        if (purpose.requirement().notBefore().isAfter(Instant.EPOCH)) {
            long seconds = Duration.between(
                            purpose.requirement().notBefore(), exchange.view().instant())
                    .toSeconds();
            more.putAll(
                    seconds < 3600
                            ? Map.of("prompt", "login", "max_age", "0")
                            : Map.of("max_age", String.valueOf(seconds)));
        }
        return leave(
                exchange,
                provider,
                purpose.form().length() <= LONGEST_WAY_BACK ? purpose.form() : AccountPages.PATH,
                null,
                more);
    }

    Answer toLink(Exchange exchange, IdentityProvider provider, Session session) {
        return leave(exchange, provider, AccountPages.PATH, session.id(), Map.of());
    }

    /** Empty if this browser has not made the trip, or has come back already. */
    Optional<Remembered> returned(Exchange exchange) {
        Optional<String> name = exchange.query()
                .ifSingle("state")
                .filter(state -> state.matches("[-\\w]{43}"))
                .map(ProviderRedirects::cookie);
        Optional<String> kept = name.flatMap(found -> Cookies.read(exchange, found));
        name.ifPresent(found -> Cookies.forget(exchange, found));
        try {
            return kept.map(text -> Json.read(new String(Base64.getUrlDecoder().decode(text), UTF_8), Remembered.class))
                    .filter(trip -> trip.back.matches("/[a-z][!-~]*")
                            && exchange.request()
                                    .getRequestURI()
                                    .endsWith("/providers/" + trip.provider.value() + "/callback"));
        } catch (RuntimeException edited) {
            return Optional.empty();
        }
    }

    static Answer failed(Exchange exchange, int status, String text, String detail, String back) {
        return new LoginPage(exchange)
                .with("detail", detail)
                .with("again", exchange.path(back))
                .message(status, "notSignedIn", text);
    }

    private Answer leave(
            Exchange exchange,
            IdentityProvider provider,
            String back,
            @Nullable UUID linking,
            Map<String, String> more) {
        ProviderClient.AuthorizationAttempt trip = ProviderClient.AuthorizationAttempt.begin();
        try {
            String address =
                    client.authorizationAddress(exchange.view().moment().tenant(), provider, trip, more);
            Cookies.write(
                    exchange,
                    cookie(trip.state()),
                    Digests.base64(Json.bytes(new Remembered(provider.id(), trip.secret(), back, linking))),
                    SECONDS);
            return LoginPage.redirect(address);
        } catch (ProviderClient.Failure failure) {
            return failed(exchange, 502, "providerFailed", String.valueOf(failure.getMessage()), back);
        }
    }

    private static String cookie(String state) {
        return COOKIE + state.substring(0, 8);
    }
}
