package io.identityledger.app.login.session;

import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.platform.database.LongWork;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Ref;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * A session remembers the revision at which its password was checked. It is over once the log has a later event that
 * ends sessions, or a later time at which its user was outside their window. So no command has to remember to end them and none can race with a sign-in.
 */
@Component
public final class Sessions {
    private static final Duration PENDING_LIFETIME = Duration.ofMinutes(15);

    public record Opened(Session session, Token token) {
        public boolean isPending() {
            return token.prefix().equals(Session.Kind.PENDING.prefix());
        }
    }

    private record Stored(Session session, long revision, boolean pending) {}

    private final JdbcClient jdbc;
    private final PolicyHistory policyHistory;
    private final LongWork longWork;
    private final Clock clock;
    private final Duration lifetime;

    Sessions(JdbcClient jdbc, LongWork longWork, Clock clock, Settings settings, PolicyHistory policyHistory) {
        this.policyHistory = policyHistory;
        this.longWork = longWork;
        this.jdbc = jdbc;
        this.clock = clock;
        this.lifetime = Duration.ofMinutes(settings.number("IDENTITY_SESSION_MINUTES", 8 * 60));
    }

    public Opened open(Session.Kind kind, Moment checked, UserId user, Authentication proof, Origin origin) {
        return store(issue(kind, checked.tenant(), Ids.next(), user, proof), checked, null, origin);
    }

    /** A session of the API for someone who is signed in to the login pages. The two are signed out together, and it takes the place of any earlier one. */
    public Opened openFrom(Session browser, Moment checked, Origin origin) {
        jdbc.sql("DELETE FROM session WHERE tenant_id = ? AND parent = ?")
                .params(browser.tenant().value(), browser.id())
                .update();
        Session session = new Session(
                browser.tenant(), Ids.next(), browser.user(), browser.authentication(), browser.expiresAt());
        return store(
                new Opened(session, Token.issue(Session.Kind.API.prefix(), session.tenant(), session.id())),
                checked,
                browser.id(),
                origin);
    }

    /** After signing in again, a browser's session keeps its applications and gets a new token. Empty if it has ended meanwhile. */
    public Optional<Opened> renew(Session session, Moment checked, Authentication proof) {
        Opened opened = issue(Session.Kind.BROWSER, session.tenant(), session.id(), session.user(), proof);
        int rows = bind(opened, """
        UPDATE session s SET digest = :digest, expires_at = :until, authenticated_at = :at, methods = :methods::text[],
                    revision = greatest(revision, :revision)
                WHERE tenant_id = :tenant AND id = :id AND expires_at > :now AND
        """ + SessionEndings.UNBROKEN)
                .param("revision", checked.revision())
                .param("now", Times.bind(clock.instant()))
                .update();
        return rows == 0 ? Optional.empty() : Optional.of(opened);
    }

    /** The session of a token, if nothing has ended it. It may still fall short of the {@link SignInPolicy}. The view must have been taken after the token arrived. */
    public Optional<Session> find(Token token, DirectoryView view) {
        return Optional.of(token)
                .filter(given -> given.tenant().equals(view.moment().tenant()))
                .flatMap(given -> jdbc.sql(
                                "SELECT * FROM session s WHERE tenant_id = ? AND id = ? AND digest = ? AND expires_at > ? AND "
                                        + SessionEndings.UNBROKEN)
                        .params(
                                token.tenant().value(),
                                token.id(),
                                token.digest().value(),
                                Times.bind(clock.instant()))
                        .query((row, index) ->
                                new Stored(Session.read(row), row.getLong("revision"), row.getBoolean("pending")))
                        .optional())
                .filter(stored -> stored.session.tenant().equals(TenantId.SYSTEM) || staysOpen(stored, view))
                .map(Stored::session);
    }

    /** For a caller who has been let in by it. */
    public Optional<Session> withId(TenantId tenant, UUID id) {
        return jdbc.sql("SELECT * FROM session WHERE tenant_id = ? AND id = ?")
                .params(tenant.value(), id)
                .query((row, index) -> Session.read(row))
                .optional();
    }

    /** Adding a factor proves it, so the session that does so has used it, from the moment at which that commits. */
    public static void strengthen(Session session, String method, Change change) {
        change.transaction()
                .alsoWrite(
                        "UPDATE session SET methods = ?::text[] WHERE tenant_id = ? AND id = ?",
                        Literals.of(session.authentication().and(method).methods()),
                        session.tenant().value(),
                        session.id());
    }

    /** Lets a session outlive the change of password or links that it is making, from the moment at which that commits. */
    public static void spare(UUID session, Change change) {
        change.transaction()
                .alsoWrite(
                        "UPDATE session SET own_changes = own_changes || ? WHERE tenant_id = ? AND id = ?",
                        change.revision(),
                        change.transaction().tenant().value(),
                        session);
    }

    /** Its applications lose their access with it, and are told when they are next reviewed. */
    public void close(TenantId tenant, UUID session) {
        jdbc.sql("DELETE FROM session WHERE tenant_id = ? AND id = ?")
                .params(tenant.value(), session)
                .update();
    }

    @Scheduled(fixedDelay = 10, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        longWork.update(
                "DELETE FROM session s WHERE expires_at <= ? AND NOT EXISTS (SELECT FROM client_session WHERE session_id = s.id)",
                Times.bind(clock.instant()));
    }

    /** A change that extends the window may be stamped already and not yet committed, so the end is made final here. */
    private boolean staysOpen(Stored stored, DirectoryView view) {
        Session session = stored.session;
        boolean open = view.snapshot()
                        .find(Tables.USERS, Ref.to(session.user()))
                        .filter(user -> user.state().enablement().isInForceAt(view.instant()))
                        .isPresent()
                && (stored.pending
                        || !policyHistory.hasStopped(
                                session, stored.revision, session.expiresAt().minus(lifetime), view));
        if (!open) {
            close(session.tenant(), session.id());
        }
        return open;
    }

    private Opened store(Opened opened, Moment checked, @Nullable UUID parent, Origin origin) {
        bind(opened, """
     INSERT INTO session (tenant_id, id, digest, user_id, revision, expires_at, authenticated_at, methods, door, address, user_agent, pending, parent)
     VALUES (:tenant, :id, :digest, :user, :revision, :until, :at, :methods::text[], :door, :address, :agent, :pending, :parent::uuid)
     """)
                .param("user", opened.session.user().value())
                .param("revision", checked.revision())
                .param("door", origin.door())
                .param("address", origin.address())
                .param("agent", origin.userAgent())
                .param("pending", opened.isPending())
                .param("parent", parent)
                .update();
        return opened;
    }

    private Opened issue(Session.Kind kind, TenantId tenant, UUID id, UserId user, Authentication proof) {
        return new Opened(
                new Session(
                        tenant,
                        id,
                        user,
                        proof,
                        clock.instant().plus(kind == Session.Kind.PENDING ? PENDING_LIFETIME : lifetime)),
                Token.issue(kind.prefix(), tenant, id));
    }

    private JdbcClient.StatementSpec bind(Opened opened, String sql) {
        Session session = opened.session;
        return jdbc.sql(sql)
                .param("tenant", session.tenant().value())
                .param("id", session.id())
                .param("digest", opened.token.digest().value())
                .param("until", Times.bind(session.expiresAt()))
                .param("at", Times.bind(session.authentication().at()))
                .param("methods", Literals.of(session.authentication().methods()));
    }
}
