package io.identityledger.app.doors.oidc;

import com.nimbusds.oauth2.sdk.token.BearerTokenError;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.login.oauth.ClientRequest;
import io.identityledger.app.login.oauth.DeviceAuthorizations;
import io.identityledger.app.login.oauth.ProtocolError;
import io.identityledger.app.login.oauth.TokenInquiries;
import io.identityledger.app.login.oauth.TokenRequests;
import io.identityledger.app.login.signing.SigningKeys;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The endpoints that applications call directly. */
@Component
record ClientEndpoints(
        TokenRequests tokens,
        TokenInquiries inquiries,
        DeviceAuthorizations devices,
        Applications applications,
        SigningKeys keys)
        implements Endpoints {
    static final String USERINFO = "/userinfo";
    private static final String BEARER = "Bearer ";

    @Override
    public List<Endpoint> endpoints() {
        Function<Exchange, Answer> metadata =
                exchange -> Answer.ok(ProviderMetadata.of(exchange.issuer(), tokens.grantTypes()));
        return List.of(
                endpoint(Endpoint.GET, "/.well-known/openid-configuration", Endpoint.Cors.ANYONE, metadata),
                endpoint(Endpoint.GET, "/.well-known/oauth-authorization-server", Endpoint.Cors.ANYONE, metadata),
                endpoint(
                        Endpoint.GET,
                        "/jwks",
                        Endpoint.Cors.ANYONE,
                        exchange -> Answer.ok(keys.of(exchange.view().currentTenant())
                                .published()
                                .toJSONObject())),
                endpoint(
                        Endpoint.POST,
                        "/token",
                        Endpoint.Cors.CLIENTS,
                        exchange -> Answer.ok(tokens.answer(client(exchange)))),
                endpoint(
                        Endpoint.POST,
                        "/device-authorization",
                        Endpoint.Cors.CLIENTS,
                        exchange -> Answer.ok(devices.begin(client(exchange), exchange.origin()))),
                endpoint(Endpoint.GET_OR_POST, USERINFO, Endpoint.Cors.CLIENTS, this::userInfo)
                        .reading((tenant, request, form) ->
                                bearerToken(request).flatMap(token -> inquiries.readWithTenant(tenant, token))),
                endpoint(
                                Endpoint.POST,
                                "/introspect",
                                Endpoint.Cors.NOBODY,
                                exchange -> Answer.ok(inquiries.introspect(client(exchange), exchange.token())))
                        .reading((tenant, request, form) ->
                                form.ifSingle("token").flatMap(token -> inquiries.readWithTenant(tenant, token))),
                endpoint(Endpoint.POST, "/revoke", Endpoint.Cors.CLIENTS, exchange -> {
                    inquiries.revoke(client(exchange));
                    return Answer.of(200, null);
                }));
    }

    /** RFC 6750 gives no error code to a request that has not even tried. */
    private Answer userInfo(Exchange exchange) {
        Optional<String> inHeader = bearerToken(exchange.request());
        Optional<String> inBody = exchange.form().find("access_token");
        if (inHeader.isPresent() && inBody.isPresent()) {
            throw new ProtocolError(
                    BearerTokenError.INVALID_REQUEST,
                    "Give the access token in the header or in the body, not in both");
        }
        return inHeader.or(() -> inBody)
                .map(token -> Answer.ok(inquiries.userInfo(exchange.view(), token, exchange.token())))
                .orElseGet(() -> Answer.of(401, null).with("WWW-Authenticate", "Bearer realm=\"userinfo\""));
    }

    private static Optional<String> bearerToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> StringUtils.startsWithIgnoreCase(header, BEARER))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private ClientRequest client(Exchange exchange) {
        return ClientRequest.authenticate(
                exchange.view(),
                exchange.form(),
                exchange.header("Authorization").orElse(null),
                applications);
    }

    private static Endpoint endpoint(
            Set<String> methods, String path, Endpoint.Cors cors, Function<Exchange, Answer> handler) {
        return new Endpoint(methods, path, cors, handler, (exchange, failure) -> ProtocolErrors.answer(failure));
    }
}
