package io.identityledger.app.login.oauth;

import static java.util.Objects.requireNonNull;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.claims.Grant;
import io.identityledger.app.login.claims.Scopes;
import io.identityledger.app.login.claims.TokenIssuer;
import io.identityledger.app.login.session.Admission;
import io.identityledger.app.login.session.LastActivity;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.access.UserAccess;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The grants of the token endpoint. None takes a tenant's lock or adds to its log. */
@Component
public final class TokenRequests {
    private static final String DEVICE_GRANT = "urn:ietf:params:oauth:grant-type:device_code";

    private final Map<String, Function<ClientRequest, Map<String, Object>>> grants = Map.of(
            "authorization_code",
            this::code,
            "refresh_token",
            this::refresh,
            "client_credentials",
            this::clientCredentials,
            DEVICE_GRANT,
            this::device);
    private final TokenFamilies families;
    private final TokenLookup lookup;
    private final TokenRotation rotation;
    private final DeviceAuthorizations devices;
    private final TokenIssuer issuer;
    private final DirectoryReads reads;
    private final LastActivity activity;

    TokenRequests(
            TokenFamilies families,
            TokenLookup lookup,
            TokenRotation rotation,
            DeviceAuthorizations devices,
            TokenIssuer issuer,
            DirectoryReads reads,
            LastActivity activity) {
        this.activity = activity;
        this.families = families;
        this.lookup = lookup;
        this.rotation = rotation;
        this.devices = devices;
        this.issuer = issuer;
        this.reads = reads;
    }

    public List<String> grantTypes() {
        return grants.keySet().stream().sorted().toList();
    }

    public Map<String, Object> answer(ClientRequest request) {
        return Optional.ofNullable(grants.get(request.parameters().require("grant_type")))
                .orElseThrow(() -> new ProtocolError(
                        OAuth2Error.UNSUPPORTED_GRANT_TYPE,
                        "grant_type must be one of " + String.join(", ", grantTypes())))
                .apply(request);
    }

    private Map<String, Object> code(ClientRequest request) {
        OAuthParameters parameters = request.parameters();
        Token code = GrantToken.CODE
                .parse(parameters.require("code"), request.view())
                .orElseThrow(TokenRequests::ended);
        return redeem(request, code, family -> {
            if (family.redirectUri() != null
                    && !parameters.find("redirect_uri").equals(Optional.of(family.redirectUri()))) {
                throw ProtocolError.invalidGrant("redirect_uri must be as it was in the authorization request");
            }
            if (family.redirectUri() != null
                    && request.application().settings().redirectUris().stream()
                            .noneMatch(uri -> uri.matches(requireNonNull(family.redirectUri())))) {
                throw ProtocolError.invalidGrant("The redirect_uri is no longer registered");
            }
            if (!family.isProvedBy(parameters.find("code_verifier"))) {
                throw ProtocolError.invalidGrant(
                        "The code_verifier does not match the authorization request's code_challenge");
            }
        });
    }

    private Map<String, Object> device(ClientRequest request) {
        Token code = GrantToken.DEVICE_CODE
                .parse(request.parameters().require("device_code"), request.view())
                .orElseThrow(TokenRequests::ended);
        devices.refuseWhileUndecided(request, code);
        // The approval may be newer than the request's view.
        DirectoryView view = reads.afresh(request.view());
        return redeem(new ClientRequest(view, request.application(), request.parameters()), code, family -> {});
    }

    /** A request that fails its check does not use the code up, so a thief without the verifier cannot spoil it. */
    private Map<String, Object> redeem(ClientRequest request, Token code, Consumer<TokenFamily> check) {
        TokenFamily family = lookup.family(request.view(), code)
                .filter(found -> code.matches(found.code()))
                .orElseThrow(TokenRequests::ended);
        Grant grant = grant(request, family);
        if (!family.redeemed()) {
            check.accept(family);
        }
        Token refreshToken = GrantToken.REFRESH.following(code);
        if (!families.redeem(family, refreshToken)) {
            throw reused(family);
        }
        return tokens(grant, family.nonce(), refreshToken);
    }

    private Map<String, Object> refresh(ClientRequest request) {
        Token given = GrantToken.REFRESH
                .parse(request.parameters().require("refresh_token"), request.view())
                .orElseThrow(TokenRequests::ended);
        TokenFamily family = lookup.family(request.view(), given)
                .filter(TokenFamily::redeemed)
                .orElseThrow(TokenRequests::ended);
        Grant grant = grant(request, family);
        Scopes wanted = request.parameters().find("scope").map(Scopes::parse).orElse(family.scopes());
        if (!family.scopes().includes(wanted)) {
            throw new ProtocolError(OAuth2Error.INVALID_SCOPE, "scope must not go beyond what was first granted");
        }
        Token next = GrantToken.REFRESH.following(given);
        if (!rotation.rotate(given, next)) {
            throw reused(family);
        }
        return tokens(grant.narrowedTo(wanted), null, next);
    }

    private Map<String, Object> clientCredentials(ClientRequest request) {
        UserId user = Optional.ofNullable(request.application().settings().serviceUser())
                .orElseThrow(
                        () -> new ProtocolError(OAuth2Error.UNAUTHORIZED_CLIENT, "This client has no serviceUser"));
        UserAccess access = Admission.of(request.view(), request.application(), user)
                .orElseThrow(() -> new ProtocolError(
                        OAuth2Error.UNAUTHORIZED_CLIENT,
                        "The client's serviceUser is disabled or deleted, or lacks its requiredRole"));
        return issuer.issue(
                new Grant(
                        request.view(),
                        request.application(),
                        access,
                        request.scopes().without(Scopes.Kind.OFFLINE_ACCESS),
                        null),
                null);
    }

    private Grant grant(ClientRequest request, TokenFamily family) {
        return families.grant(request.view(), family).filter(request::owns).orElseThrow(TokenRequests::ended);
    }

    private Map<String, Object> tokens(Grant grant, @Nullable String nonce, Token refreshToken) {
        activity.refreshed(grant.view(), grant.user());
        Map<String, Object> answer = issuer.issue(grant, nonce);
        answer.put("refresh_token", refreshToken.text());
        return answer;
    }

    /** There is no telling which of the two users was the thief. */
    private ProtocolError reused(TokenFamily family) {
        families.end(family.id());
        return ProtocolError.invalidGrant("This has been used before, so all tokens that came from it have ended");
    }

    private static ProtocolError ended() {
        return ProtocolError.invalidGrant("The grant is unknown to this client, has expired, or its access has ended");
    }
}
