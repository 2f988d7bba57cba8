package io.identityledger.app.login.oauth;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.token.BearerTokenError;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.claims.Grant;
import io.identityledger.app.login.claims.Scopes;
import io.identityledger.app.login.claims.UserClaims;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.TenantId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What can be done with a token that has been issued: userinfo, introspection (RFC 7662) and revocation (RFC 7009). */
@Component
public final class TokenInquiries {
    private static final Map<String, Object> INACTIVE = Map.of("active", false);

    private final AccessTokens accessTokens;
    private final TokenFamilies families;
    private final TokenLookup lookup;
    private final PublicUrl url;

    TokenInquiries(AccessTokens accessTokens, TokenFamilies families, TokenLookup lookup, PublicUrl url) {
        this.accessTokens = accessTokens;
        this.families = families;
        this.lookup = lookup;
        this.url = url;
    }

    /** Saves a request that brings an access token its query for the tenant's head, where that can be done. */
    public Optional<TokenReading> readWithTenant(TenantId tenant, String accessToken) {
        return accessTokens.readWithTenant(tenant, accessToken);
    }

    public Map<String, Object> userInfo(DirectoryView view, String accessToken, Optional<TokenReading> reading) {
        Grant grant = accessTokens
                .verify(view, accessToken, reading)
                .orElseThrow(() -> new ProtocolError(
                        BearerTokenError.INVALID_TOKEN,
                        "The access token is unknown or has expired, or its access has ended"))
                .grant();
        if (!grant.scopes().has(Scopes.Kind.OPENID)) {
            throw new ProtocolError(BearerTokenError.INSUFFICIENT_SCOPE, "The access token lacks the openid scope");
        }
        return UserClaims.all(grant);
    }

    /** A client learns only of its own tokens, and of access tokens that are addressed to it. */
    public Map<String, Object> introspect(ClientRequest request, Optional<TokenReading> reading) {
        if (request.application().client().isPublic()) {
            throw new ProtocolError(OAuth2Error.INVALID_CLIENT, "Only a client with a secret may introspect");
        }
        String text = request.parameters().require("token");
        List<String> addresses = List.of(
                request.application().clientId(),
                request.application().settings().audience().value());
        return GrantToken.REFRESH
                .parse(text, request.view())
                .filter(families::isUnused)
                .flatMap(token -> grantOf(token, request.view()))
                .filter(request::owns)
                .map(this::describe)
                .or(() -> accessTokens
                        .verify(request.view(), text, reading)
                        .filter(token -> request.owns(token.grant())
                                || addresses.contains(token.claims().audience()))
                        .map(this::describe))
                .orElse(INACTIVE);
    }

    /** A refresh token takes its family with it, and an access token goes alone. One that does not work is no error. */
    public void revoke(ClientRequest request) {
        String text = request.parameters().require("token");
        GrantToken.REFRESH
                .parse(text, request.view())
                .ifPresent(token -> grantOf(token, request.view()).ifPresent(grant -> {
                    requireOwner(request, grant);
                    families.end(GrantToken.family(token));
                }));
        accessTokens.verify(request.view(), text, Optional.empty()).ifPresent(token -> {
            requireOwner(request, token.grant());
            accessTokens.revoke(token);
        });
    }

    private Optional<Grant> grantOf(Token refreshToken, DirectoryView view) {
        return lookup.family(view, refreshToken).flatMap(family -> families.grant(view, family));
    }

    private Map<String, Object> describe(AccessTokens.Active token) {
        Map<String, Object> answer = describe(token.grant());
        answer.put("aud", token.claims().audience());
        answer.put("iat", token.claims().issuedAt().getEpochSecond());
        answer.put("exp", token.claims().expiry().getEpochSecond());
        answer.put("jti", token.claims().id());
        answer.put("token_type", "Bearer");
        return answer;
    }

    private Map<String, Object> describe(Grant grant) {
        Map<String, Object> answer = new LinkedHashMap<>(Map.of("active", true));
        answer.put("iss", url.issuer(grant.view().moment().tenant()));
        answer.put("client_id", grant.application().clientId());
        answer.put("scope", grant.scopes().text());
        Optional.ofNullable(grant.access().user().username()).ifPresent(name -> answer.put("username", name.value()));
        Optional.ofNullable(grant.signIn()).ifPresent(signIn -> answer.putAll(signIn.claims()));
        answer.putAll(UserClaims.all(grant));
        answer.computeIfAbsent("roles", claim -> UserClaims.names(grant.access().roles()));
        return answer;
    }

    private static void requireOwner(ClientRequest request, Grant grant) {
        if (!request.owns(grant)) {
            throw ProtocolError.invalidGrant("The token was issued to another client");
        }
    }
}
