package io.identityledger.app.login.oauth;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.claims.Grant;
import io.identityledger.app.login.claims.Scopes;
import io.identityledger.app.login.session.Authentication;
import io.identityledger.app.login.session.ClientSessions;
import io.identityledger.app.login.session.SignInPolicy;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.platform.database.LongWork;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Codes and the refresh tokens that follow from them. A code is used up by one statement, so once means once on any number of nodes. */
@Component
record TokenFamilies(
        JdbcClient jdbc, ClientSessions clientSessions, SignInPolicy policy, LongWork longWork, Clock clock) {
    private static final Duration CODE_LIFETIME = Duration.ofSeconds(60);
    private static final Duration OFFLINE_LIFETIME = Duration.ofDays(30);
    /** For one session and application. The one that was used longest ago makes room. */
    private static final int MOST_FAMILIES = 200;

    /** Stores nothing if the client session has just ended. */
    void begin(Token code, UUID clientSession, AuthorizationRequest request, Authentication proof) {
        Instant now = clock.instant();
        jdbc.sql("""
        WITH crowded_out AS (
            DELETE FROM token_family WHERE id IN (
                SELECT id FROM token_family WHERE id IN (
                    SELECT id FROM token_family WHERE client_session = :owner ORDER BY last_used_at DESC OFFSET :most - 1)
                FOR UPDATE SKIP LOCKED))
        INSERT INTO token_family
        SELECT :id, id, :scope, :at, :methods::text[], :code, :redirect, :challenge, :nonce, :until, :now
        FROM client_session WHERE id = :owner FOR KEY SHARE
        """)
                .param("owner", clientSession)
                .param("most", MOST_FAMILIES)
                .param("id", GrantToken.family(code))
                .param("scope", request.scopes().text())
                .param("at", Times.bind(proof.at()))
                .param("methods", Literals.of(proof.methods()))
                .param("code", code.digest().value())
                .param(
                        "redirect",
                        request.callback().named() ? request.callback().address() : null)
                .param("challenge", request.codeChallenge())
                .param("nonce", request.nonce())
                .param("until", Times.bind(now.plus(CODE_LIFETIME)))
                .param("now", Times.bind(now))
                .update();
    }

    /** Empty if its access has ended, by whatever cause. */
    Optional<Grant> grant(DirectoryView view, TokenFamily family) {
        return clientSessions
                .verify(view, family.clientSession(), family.storedSession())
                .filter(standing -> standing.signedIn() || family.offline())
                .filter(standing -> policy.allows(view, standing.access().user().id(), family.authentication()))
                .map(standing -> new Grant(
                        view,
                        standing.application(),
                        standing.access(),
                        family.scopes(),
                        new Grant.SignIn(family.id(), standing.session(), family.authentication())));
    }

    /** Returns whether this was the code's first use. */
    boolean redeem(TokenFamily family, Token firstRefreshToken) {
        Instant now = clock.instant();
        return jdbc.sql("""
        UPDATE token_family SET redeemed = true, offline = :offline, unused = ARRAY[:next], nonce = NULL,
            expires_at = CASE WHEN :offline THEN :until::timestamptz ELSE 'infinity' END
        WHERE id = :id AND NOT redeemed
        """)
                        .param("offline", family.scopes().has(Scopes.Kind.OFFLINE_ACCESS))
                        .param("next", firstRefreshToken.digest().value())
                        .param("until", Times.bind(now.plus(OFFLINE_LIFETIME)))
                        .param("id", family.id())
                        .update()
                == 1;
    }

    boolean isUnused(Token refreshToken) {
        return jdbc.sql("SELECT EXISTS (SELECT FROM token_family WHERE id = ? AND ? = ANY (unused))")
                .params(GrantToken.family(refreshToken), refreshToken.digest().value())
                .query(Boolean.class)
                .single();
    }

    void end(UUID id) {
        jdbc.sql("DELETE FROM token_family WHERE id = ?").param(id).update();
    }

    @Scheduled(fixedDelay = 1, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        longWork.update("DELETE FROM token_family WHERE expires_at <= ?", Times.bind(clock.instant()));
    }
}
