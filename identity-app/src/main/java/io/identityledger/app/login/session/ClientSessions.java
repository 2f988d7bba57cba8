package io.identityledger.app.login.session;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.Ids;
import io.identityledger.projections.version.Filter;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The applications that each session has signed in to. Every code and token of a person hangs on one of these. */
@Component
public record ClientSessions(
        JdbcClient jdbc, Applications applications, Admission admission, SignInPolicy policy, PublicUrl url) {
    /** When the offline access through the client session {@code c} ends, or null if there is none. */
    static final String OFFLINE_UNTIL =
            "(SELECT max(expires_at) FROM token_family WHERE client_session = c.id AND offline AND expires_at > :now)";

    private static final String BY_ID = StoredClientSession.select(":id", ":instant");

    /** For a user whom {@link Admission} has let in. Returns the client session's id. */
    public UUID join(DirectoryView view, Session session, Application application) {
        return jdbc.sql("SELECT id FROM client_session WHERE session_id = ? AND client = ?")
                .params(session.id(), application.id())
                .query(UUID.class)
                .optional()
                .filter(id -> verify(view, id).isPresent())
                .orElseGet(() -> begin(view, session, application));
    }

    /** Empty if it has ended, which is then made final. */
    public Optional<ClientSession> verify(DirectoryView view, UUID id) {
        return verify(
                view,
                id,
                view.snapshot()
                        .sql(BY_ID)
                        .param("id", id)
                        .query((row, index) -> StoredClientSession.read(row))
                        .optional());
    }

    /** The same, with rows that were read after the view was taken. */
    public Optional<ClientSession> verify(DirectoryView view, UUID id, Optional<StoredClientSession> stored) {
        Optional<ClientSession> standing = stored.filter(
                        row -> row.tenant().equals(view.moment().tenant()) && SessionEndings.noneFor(view, row))
                .flatMap(row -> judge(view, row));
        if (standing.isEmpty()) {
            end(new Filter()
                    .where("tenant_id = ?", view.moment().tenant().value())
                    .where("id = ?", id));
        }
        return standing;
    }

    /** Their tokens go with them, and each application is owed a logout. */
    void end(Filter which) {
        jdbc.sql("""
        WITH ended AS (
            DELETE FROM client_session WHERE id IN (SELECT id FROM client_session WHERE %s ORDER BY id FOR UPDATE)
            RETURNING *)
        %s FROM ended
        """.formatted(which.sql(), LogoutNotices.OWE))
                .params(which.values())
                .update();
    }

    private Optional<ClientSession> judge(DirectoryView view, StoredClientSession row) {
        boolean signedIn = row.sessionEnds().isAfter(view.instant());
        Instant until = signedIn ? row.sessionEnds() : row.offlineUntil();
        return until == null || !policy.allows(view, row.user(), row.proof())
                ? Optional.empty()
                : applications
                        .withId(view.currentTenant(), row.client())
                        .flatMap(application -> admission
                                .throughout(view, application, row.user(), row.clientRevision(), row.since())
                                .map(access -> new ClientSession(
                                        row.id(), row.session(), application, access, signedIn, until)));
    }

    /** It is due for review at once, because {@link SessionWatcher} may have passed a change that the view has not seen. */
    private UUID begin(DirectoryView view, Session session, Application application) {
        return view.snapshot()
                .sql("""
        WITH watched AS (
            INSERT INTO session_watch
            SELECT :tenant, :revision, coalesce((SELECT position FROM access_progress WHERE tenant_id = :tenant), 0)
            WHERE NOT EXISTS (SELECT FROM session_watch WHERE tenant_id = :tenant)
            ON CONFLICT DO NOTHING)
        INSERT INTO client_session VALUES (:id, :tenant, :session, :user, :client, :clientRevision, :instant, :issuer, :instant)
        ON CONFLICT (session_id, client) DO UPDATE SET issuer = excluded.issuer
        RETURNING id
        """)
                .param("id", Ids.next())
                .param("session", session.id())
                .param("user", session.user().value())
                .param("client", application.id())
                .param("clientRevision", application.revision())
                .param("issuer", url.issuer(session.tenant()))
                .query(UUID.class)
                .single();
    }
}
