package io.identityledger.app.login.oauth;

import io.identityledger.app.login.claims.Scopes;
import io.identityledger.app.login.session.Authentication;
import io.identityledger.app.login.session.StoredClientSession;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.domain.credential.SecretDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A code, and every token that it has led to.
 *
 * @param storedSession empty if the session has been signed out
 * @param code its digest
 * @param offline whether it outlasts the session
 */
record TokenFamily(
        UUID id,
        UUID clientSession,
        Optional<StoredClientSession> storedSession,
        Scopes scopes,
        Authentication authentication,
        SecretDigest code,
        @Nullable String redirectUri,
        @Nullable String codeChallenge,
        @Nullable String nonce,
        boolean redeemed,
        boolean offline) {
    static TokenFamily read(ResultSet row) throws SQLException {
        return new TokenFamily(
                row.getObject("id", UUID.class),
                row.getObject("client_session", UUID.class),
                row.getObject("session_id") == null ? Optional.empty() : Optional.of(StoredClientSession.read(row)),
                Scopes.parse(row.getString("scope")),
                Authentication.read(row),
                new SecretDigest(row.getString("code")),
                row.getString("redirect_uri"),
                row.getString("code_challenge"),
                row.getString("nonce"),
                row.getBoolean("redeemed"),
                row.getBoolean("offline"));
    }

    /** A verifier without a challenge is refused too, or an attacker could strip PKCE from a request. */
    boolean isProvedBy(Optional<String> verifier) {
        return codeChallenge == null
                ? verifier.isEmpty()
                : verifier.filter(text ->
                                text.matches("[-.~\\w]{43,128}") && Digests.same(Digests.of(text), codeChallenge))
                        .isPresent();
    }
}
