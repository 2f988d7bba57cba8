package io.identityledger.app.login.session;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.client.Applications;
import io.identityledger.domain.client.Client;
import io.identityledger.domain.client.ClientSettings;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.access.Tenures;
import io.identityledger.projections.access.UserAccess;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Judges by the ledger whether a user may use an application. */
@Component
public record Admission(Applications applications) {
    /** The user's access, if they may use it at the view's moment. */
    public static Optional<UserAccess> of(DirectoryView view, Application application, UserId user) {
        ClientSettings settings = application.settings();
        boolean open = view.tenant().state().active()
                && (settings.serviceUser() == null
                        || view.snapshot()
                                .find(Tables.USERS, Ref.to(settings.serviceUser()))
                                .isPresent());
        return view.snapshot()
                .find(Tables.USERS, Ref.to(user))
                .map(Version::state)
                .filter(found -> open && found.enablement().isInForceAt(view.instant()))
                .map(found -> UserAccess.of(view.snapshot(), view.tenant().state(), found))
                .filter(access -> settings.requiredRole() == null
                        || access.pathTo(settings.requiredRole().value()).isPresent());
    }

    /**
     * The same, if the application would also have let them in at every moment since an earlier one. So nothing revives
     * when a role is given back or a deletion is reverted.
     *
     * @param revision of the application's log, at that moment
     */
    public Optional<UserAccess> throughout(
            DirectoryView view, Application application, UserId user, long revision, Instant since) {
        return of(view, application, user).filter(access -> {
            Instant end = Collections.max(List.of(since, view.instant())).plus(1, ChronoUnit.MICROS);
            if (application.revision() <= revision) {
                return admitted(view, application.client(), user, since, end);
            }
            List<Version<Client>> versions = applications.versionsSince(application, revision);
            return IntStream.range(0, versions.size())
                    .allMatch(i -> admitted(
                            view,
                            versions.get(i).state(),
                            user,
                            Collections.max(List.of(since, versions.get(i).changedAt())),
                            i + 1 < versions.size() ? versions.get(i + 1).changedAt() : end));
        });
    }

    private static boolean admitted(DirectoryView view, Client client, UserId user, Instant from, Instant until) {
        if (!client.exists() || !from.isBefore(until)) {
            return client.exists();
        }
        Window period = new Window(from, until);
        RoleId role = client.settings().requiredRole();
        UserId serviceUser = client.settings().serviceUser();
        return (role == null
                        || heldFrom(view, user, role, from).stream().anyMatch(held -> period.addsNothingTo(held, from)))
                && (serviceUser == null
                        || deletions(view.snapshot(), serviceUser).stream().noneMatch(period::contains));
    }

    /** By the windows as they stand, so that the answer serves until something changes. */
    private static List<Window> heldFrom(DirectoryView view, UserId user, RoleId role, Instant from) {
        Snapshot snapshot = view.snapshot();
        return snapshot.cache()
                .recall(
                        List.of(
                                Tenures.class,
                                user,
                                role,
                                from,
                                UserAccess.unchangedSince(snapshot, user),
                                view.tenant().revision()),
                        () -> new Tenures(snapshot, new Window(from, null)).periodsOf(user, role));
    }

    private static List<Instant> deletions(Snapshot snapshot, UserId user) {
        String sql = """
                SELECT effective_at FROM event JOIN change USING (tenant_id, revision)
                WHERE tenant_id = :tenant AND stream_id = :user AND type = 'user.deleted' AND revision <= :revision
                """;
        return snapshot.cache()
                .recall(
                        List.of("deletions", user, snapshot.unchangedSince(user.value())),
                        () -> snapshot.sql(sql)
                                .param("user", user.value())
                                .query((row, index) -> Times.read(row, "effective_at"))
                                .list());
    }
}
