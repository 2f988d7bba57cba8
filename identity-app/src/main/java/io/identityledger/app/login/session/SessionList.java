package io.identityledger.app.login.session;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.user.User;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A user's sessions that go on, or through which an application still has offline access. */
@Component
public record SessionList(JdbcClient jdbc, Applications applications) {
    public record UserSession(
            UUID id,

            @Description("Where it was opened: api, console or login")
            String door,

            Instant authenticatedAt,
            List<String> methods,

            @Description("Absent if the session is over, and only offline access is left") @Nullable
            Instant expiresAt,

            @Nullable String address,
            @Nullable String userAgent,
            @Description("Whether it is the one that asks") boolean current,
            List<SessionApplication> applications) {}

    public record SessionApplication(
            UUID id,
            String clientId,
            String name,

            @Description("When the session first signed in to it")
            Instant since,

            @Nullable Instant offlineUntil) {}

    private record Joined(
            UUID session,
            UUID client,
            Instant since,
            @Nullable Instant offlineUntil) {}

    /** @param current the session that asks, if one does */
    public Page<UserSession> page(DirectoryView view, User user, @Nullable UUID current, Seek seek) {
        if (!user.enablement().isInForceAt(view.instant())) {
            return Page.empty();
        }
        Map<UUID, List<SessionApplication>> joined = applications(view, user.id());
        List<UserSession> rows = ofUser(view, user.id(), """
        SELECT * FROM session s WHERE tenant_id = :tenant AND user_id = :user AND NOT pending AND (:first OR id < :before)
            AND (expires_at > :now OR id = ANY (:joined::uuid[])) AND %s
        ORDER BY id DESC LIMIT :rows
        """.formatted(SessionEndings.UNBROKEN))
                .param("first", seek.isFirst())
                .param("before", seek.after().id())
                .param("joined", Literals.of(joined.keySet()))
                .param("rows", seek.rows())
                .query((row, index) -> {
                    Session session = Session.read(row);
                    return new UserSession(
                            session.id(),
                            row.getString("door"),
                            session.authentication().at(),
                            session.authentication().methods(),
                            session.expiresAt().isAfter(view.instant()) ? session.expiresAt() : null,
                            row.getString("address"),
                            row.getString("user_agent"),
                            session.id().equals(current),
                            joined.getOrDefault(session.id(), List.of()));
                })
                .list();
        return seek.page(rows, session -> Seek.Position.of(session.id()));
    }

    private Map<UUID, List<SessionApplication>> applications(DirectoryView view, UserId user) {
        List<Joined> rows = ofUser(view, user, """
        SELECT c.*, offline.until FROM client_session c
            JOIN session s ON s.tenant_id = c.tenant_id AND s.id = c.session_id, LATERAL %s AS offline (until)
        WHERE c.tenant_id = :tenant AND c.user_id = :user AND (s.expires_at > :now OR offline.until IS NOT NULL)
        ORDER BY c.since
        """.formatted(ClientSessions.OFFLINE_UNTIL))
                .query((row, index) -> new Joined(
                        row.getObject("session_id", UUID.class),
                        row.getObject("client", UUID.class),
                        Times.read(row, "since"),
                        Times.readOptional(row, "until")))
                .list();
        Map<UUID, Optional<Application>> admitting = new HashMap<>();
        Map<UUID, List<SessionApplication>> bySession = new HashMap<>();
        for (Joined row : rows) {
            admitting
                    .computeIfAbsent(
                            row.client,
                            id -> applications
                                    .withId(view.currentTenant(), id)
                                    .filter(application -> Admission.of(view, application, user)
                                            .isPresent()))
                    .ifPresent(application -> bySession
                            .computeIfAbsent(row.session, session -> new ArrayList<>())
                            .add(new SessionApplication(
                                    application.id(),
                                    application.clientId(),
                                    application.name(),
                                    row.since,
                                    row.offlineUntil)));
        }
        return bySession;
    }

    private JdbcClient.StatementSpec ofUser(DirectoryView view, UserId user, String sql) {
        return jdbc.sql(sql)
                .param("tenant", view.moment().tenant().value())
                .param("user", user.value())
                .param("now", Times.bind(view.instant()));
    }
}
