package io.identityledger.app.login.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.identityledger.app.directory.account.StoredSecret;
import io.identityledger.app.directory.account.StoredSecrets;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.platform.capacity.Permit;
import io.identityledger.app.platform.capacity.Quota;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.app.platform.crypto.Randomness;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.outbound.OutboundClient;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.domain.provider.ProviderSettings;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.HttpUrl;
import io.identityledger.domain.value.Line;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** This service as a provider's client: the code flow, with PKCE, state and nonce. */
@Component
public final class ProviderClient {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Set<JWSAlgorithm> ALGORITHMS = Stream.of(JWSAlgorithm.Family.RSA, JWSAlgorithm.Family.EC)
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** What went wrong at the provider, in words for whoever has set it up. */
    public static final class Failure extends Exception {
        Failure(String message) {
            super(message, null, false, false);
        }
    }

    /** One trip to a provider and back. Its secret is kept by the browser that makes it, and nowhere else. */
    public record AuthorizationAttempt(String secret) {
        public static AuthorizationAttempt begin() {
            return new AuthorizationAttempt(Randomness.secret());
        }

        public String state() {
            return Digests.of("state " + secret);
        }

        String nonce() {
            return Digests.of("nonce " + secret);
        }
    }

    private record Metadata(
            HttpUrl authorization, HttpUrl token, HttpUrl keys, boolean secretInBody, boolean sendsIssuer) {}

    private final Cache<IdentityProvider, Metadata> metadata = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(5))
            .build();
    private final Cache<IdentityProvider, JWKSet> keySets = Caffeine.newBuilder()
            .maximumSize(200)
            .expireAfterWrite(Duration.ofMinutes(5))
            .build();
    /** Each call holds a request's thread, so a provider that hangs gets only so many. */
    private final Quota calls = new Quota(32, 64, 8);

    private final OutboundClient http;
    private final StoredSecrets secrets;
    private final PublicUrl url;

    ProviderClient(OutboundClient http, StoredSecrets secrets, PublicUrl url) {
        this.http = http;
        this.secrets = secrets;
        this.url = url;
    }

    /** Each provider has its own, so that one cannot answer for another. */
    static String redirectUri(String issuer, IdentityProvider provider) {
        return issuer + "/providers/" + provider.id().value() + "/callback";
    }

    /** @param more parameters, such as {@code login_hint} */
    public String authorizationAddress(
            TenantId tenant, IdentityProvider provider, AuthorizationAttempt trip, Map<String, String> more)
            throws Failure {
        Map<String, String> query = new TreeMap<>(more);
        query.putAll(Map.of(
                "response_type",
                "code",
                "scope",
                "openid profile email",
                "client_id",
                provider.settings().clientId().value(),
                "redirect_uri",
                redirectUri(url.issuer(tenant), provider),
                "state",
                trip.state(),
                "nonce",
                trip.nonce(),
                "code_challenge",
                Digests.of(trip.secret),
                "code_challenge_method",
                "S256"));
        return OAuthParameters.append(metadata(tenant, provider).authorization.value(), query);
    }

    public ProviderIdentity redeem(
            TenantId tenant, IdentityProvider provider, AuthorizationAttempt trip, OAuthParameters answer)
            throws Failure {
        Metadata known = metadata(tenant, provider);
        String issuer = provider.settings().issuer().value();
        if (!answer.ifSingle("state").equals(Optional.of(trip.state()))
                || !answer.ifSingle("iss").map(issuer::equals).orElse(!known.sendsIssuer)) {
            throw new Failure("The answer's state or iss is not that of the request");
        }
        String code = answer.ifSingle("code")
                .orElseThrow(() -> new Failure("The provider answered "
                        + errorCode(answer.ifSingle("error").orElse(""))));
        try {
            SignedJWT token = SignedJWT.parse(
                    tokens(tenant, provider, known, trip, code).path("id_token").asString(""));
            JWKSet keys = keySets.getIfPresent(provider);
            if (keys == null
                    || keys.getKeyByKeyId(requireNonNullElse(token.getHeader().getKeyID(), "")) == null) {
                keys = JWKSet.parse(fetch(tenant, "its keys", () -> http.get(known.keys, PATIENCE))
                        .toString());
                keySets.put(provider, keys);
            }
            new IDTokenValidator(
                            new Issuer(issuer),
                            new ClientID(provider.settings().clientId().value()),
                            new JWSVerificationKeySelector<>(ALGORITHMS, new ImmutableJWKSet<>(keys)),
                            null)
                    .validate(token, new Nonce(trip.nonce()));
            if (token.getJWTClaimsSet().getClaim("azp") instanceof String party
                    && !party.equals(provider.settings().clientId().value())) {
                throw new Failure("The ID token was issued to another client");
            }
            return new ProviderIdentity(Line.of(token.getJWTClaimsSet().getSubject()), token.getJWTClaimsSet());
        } catch (ParseException | BadJOSEException | JOSEException | IllegalArgumentException | Refusal invalid) {
            throw new Failure(
                    "The ID token was refused: " + StringUtils.truncate(String.valueOf(invalid.getMessage()), 200));
        }
    }

    private JsonNode tokens(
            TenantId tenant, IdentityProvider provider, Metadata known, AuthorizationAttempt trip, String code)
            throws Failure {
        String clientId = provider.settings().clientId().value();
        String secret = secrets.find(tenant, provider.id().value())
                .map(StoredSecret::value)
                .orElseThrow(() -> new Failure("The provider's client secret is not here"));
        Map<String, String> form = new TreeMap<>(Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                redirectUri(url.issuer(tenant), provider),
                "code_verifier",
                trip.secret));
        if (known.secretInBody) {
            form.putAll(Map.of("client_id", clientId, "client_secret", secret));
        }
        Map<String, String> headers = known.secretInBody
                ? Map.of()
                : Map.of(
                        "Authorization",
                        new ClientSecretBasic(new ClientID(clientId), new Secret(secret)).toHTTPAuthorizationHeader());
        return fetch(
                tenant,
                "tokens",
                () -> http.post(
                        known.token,
                        headers,
                        "application/x-www-form-urlencoded",
                        OAuthParameters.encode(form),
                        PATIENCE));
    }

    private Metadata metadata(TenantId tenant, IdentityProvider provider) throws Failure {
        Metadata known = metadata.getIfPresent(provider);
        if (known != null) {
            return known;
        }
        String issuer = provider.settings().issuer().value();
        JsonNode document = fetch(
                tenant,
                "its discovery document",
                () -> http.get(
                        HttpUrl.of(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration"), PATIENCE));
        if (!issuer.equals(document.path("issuer").stringValue(null))) {
            throw new Failure("The provider's discovery document gives another issuer");
        }
        List<String> methods = document.path("token_endpoint_auth_methods_supported")
                .valueStream()
                .map(method -> method.stringValue(""))
                .toList();
        Metadata found = new Metadata(
                endpoint(document, "authorization_endpoint"),
                endpoint(document, "token_endpoint"),
                endpoint(document, "jwks_uri"),
                methods.contains("client_secret_post") && !methods.contains("client_secret_basic"),
                document.path("authorization_response_iss_parameter_supported").booleanValue(false));
        metadata.put(provider, found);
        return found;
    }

    private interface Call {
        OutboundClient.Response make() throws OutboundClient.NoAnswer;
    }

    private JsonNode fetch(TenantId tenant, String what, Call call) throws Failure {
        Permit permit =
                calls.tryTake(tenant).orElseThrow(() -> new Failure("Too many requests are waiting for the provider"));
        try (permit) {
            OutboundClient.Response response = call.make();
            JsonNode body = object(response.body());
            if (!response.isSuccess() || body.isEmpty()) {
                throw new Failure("Asked for " + what + ", the provider answered " + response.status() + " "
                        + errorCode(body.path("error").stringValue("")));
            }
            return body;
        } catch (OutboundClient.NoAnswer silence) {
            throw new Failure(String.valueOf(silence.getMessage()));
        }
    }

    private static JsonNode object(String text) {
        try {
            return Json.parseInput(text.getBytes(UTF_8)) instanceof ObjectNode object ? object : Json.object();
        } catch (Refusal notJson) {
            return Json.object();
        }
    }

    private static HttpUrl endpoint(JsonNode document, String name) throws Failure {
        try {
            HttpUrl address = HttpUrl.of(document.path(name).stringValue(""));
            if (ProviderSettings.isSafe(address)) {
                return address;
            }
        } catch (Refusal malformed) {
            throw new Failure("The provider's " + name + " is missing or malformed");
        }
        throw new Failure("The provider's " + name + " does not use https");
    }

    private static String errorCode(String text) {
        return text.matches("\\w{1,60}") ? text : "without a usable result";
    }
}
