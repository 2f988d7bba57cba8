package io.identityledger.app.login.oauth;

import com.nimbusds.jwt.JWTClaimsSet;
import io.identityledger.app.login.claims.Scopes;
import io.identityledger.app.login.claims.TokenIssuer;
import io.identityledger.domain.id.UserId;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an access token is judged by. It holds nothing personal.
 *
 * @param family absent from a token that a client got for its service user
 */
record AccessTokenClaims(
        String id,
        UserId subject,
        String clientId,
        String audience,
        Scopes scopes,
        @Nullable UUID family,
        Instant issuedAt,
        Instant expiry,
        long ledgerRevision,
        Instant ledgerTime) {

    /** Empty for any other kind of token that this service signs. */
    static Optional<AccessTokenClaims> of(JWTClaimsSet signed) {
        if (!(signed.getClaim(TokenIssuer.CLIENT_CLAIM) instanceof String clientId)) {
            return Optional.empty();
        }
        return Optional.of(new AccessTokenClaims(
                signed.getJWTID(),
                new UserId(UUID.fromString(signed.getSubject())),
                clientId,
                signed.getAudience().get(0),
                Scopes.parse(Objects.toString(signed.getClaim("scope"), "")),
                signed.getClaim(TokenIssuer.FAMILY_CLAIM) instanceof String family ? UUID.fromString(family) : null,
                signed.getIssueTime().toInstant(),
                signed.getExpirationTime().toInstant(),
                ((Number) signed.getClaim("ledger_revision")).longValue(),
                Instant.parse((String) signed.getClaim("ledger_time"))));
    }
}
