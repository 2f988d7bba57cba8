package io.identityledger.app.login.session;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A client session's row and its session's, before they are judged.
 *
 * @param offlineUntil looked for only once the session is over
 */
public record StoredClientSession(
        UUID id,
        TenantId tenant,
        UUID session,
        long sessionRevision,
        UserId user,
        UUID client,
        long clientRevision,
        Authentication proof,
        Instant since,
        Instant sessionEnds,
        @Nullable Instant offlineUntil) {

    /**
     * A query for what {@link #read} takes, whose columns share no name with a token family's.
     *
     * @param id SQL for the client session's id
     * @param now SQL for the instant at which it will be judged
     */
    public static String select(String id, String now) {
        return """
                SELECT c.id AS client_session_id, c.tenant_id, c.session_id, c.user_id, c.client, c.client_revision, c.since,
                       s.revision AS session_revision, s.expires_at AS session_ends,
                       s.authenticated_at AS session_authenticated_at, s.methods AS session_methods,
                       CASE WHEN s.expires_at <= :now THEN %s END AS offline_until
                FROM client_session c JOIN session s ON s.tenant_id = c.tenant_id AND s.id = c.session_id
                WHERE c.id = %s
                """.formatted(ClientSessions.OFFLINE_UNTIL, id).replace(":now", now);
    }

    public static StoredClientSession read(ResultSet row) throws SQLException {
        return new StoredClientSession(
                row.getObject("client_session_id", UUID.class),
                new TenantId(row.getObject("tenant_id", UUID.class)),
                row.getObject("session_id", UUID.class),
                row.getLong("session_revision"),
                new UserId(row.getObject("user_id", UUID.class)),
                row.getObject("client", UUID.class),
                row.getLong("client_revision"),
                new Authentication(Times.read(row, "session_authenticated_at"), Literals.texts(row, "session_methods")),
                Times.read(row, "since"),
                Times.read(row, "session_ends"),
                Times.readOptional(row, "offline_until"));
    }
}
