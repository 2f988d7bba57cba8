package io.identityledger.app.directory.access;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.request.Paging;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.access.Holders;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Says so when a change leaves a tenant without an administrator who can sign in: at once, or as windows and scheduled changes take the others. */
public final class Lockout {
    public static final String CODE = "tenant.last-administrator";

    private static final String LAST_DUE = """
            SELECT max(due_at) AS due FROM scheduled_change_version v
            WHERE %s AND status = 'PENDING' AND user_ids && :users::uuid[]
            """.formatted(Snapshot.VISIBLE);

    private Lockout() {}

    /** @param rehearsal in which the change was made, and which this may run further ahead */
    public static Notification check(Snapshot before, Snapshot after, Transaction rehearsal) {
        Map<UUID, Instant> were = administrators(before);
        Map<UUID, Instant> are = administrators(after);
        boolean takesAway = were.entrySet().stream()
                .anyMatch(old -> are.getOrDefault(old.getKey(), Instant.MIN).isBefore(old.getValue()));
        if (!takesAway || tenant(after).isEmpty()) {
            return Notification.NONE;
        }
        Instant end = lastEnd(are, after);
        Optional<Instant> lockout = end.isBefore(lastEnd(were, before))
                ? Optional.of(end)
                : byScheduledChanges(are.keySet(), after, rehearsal);
        return new Notification(lockout.stream()
                .map(instant -> new Finding(
                        Finding.Severity.WARNING,
                        "",
                        CODE,
                        "This locks out the last administrator. From " + instant
                                + ", only the operator or a key can appoint another"))
                .toList());
    }

    private static Optional<Instant> byScheduledChanges(Set<UUID> remaining, Snapshot after, Transaction rehearsal) {
        Instant due = after.sql(LAST_DUE)
                .param("users", Literals.of(remaining))
                .query((row, index) -> Optional.ofNullable(Times.readOptional(row, "due")))
                .single()
                .orElse(null);
        if (due == null) {
            return Optional.empty();
        }
        try {
            rehearsal.runAhead(due);
        } catch (Refusal tooFarToForesee) {
            return Optional.empty();
        }
        rehearsal.flush();
        Snapshot then = new Snapshot(after.store(), new Moment(rehearsal.tenant(), rehearsal.revision(), due));
        return administrators(then).isEmpty() ? Optional.of(due) : Optional.empty();
    }

    private static Instant lastEnd(Map<UUID, Instant> administrators, Snapshot snapshot) {
        return administrators.values().stream().max(Comparator.naturalOrder()).orElse(snapshot.instant());
    }

    /** Those who have a password, each with the end of their role. */
    private static Map<UUID, Instant> administrators(Snapshot snapshot) {
        Map<UUID, Instant> ends = new HashMap<>();
        tenant(snapshot).ifPresent(tenant -> {
            for (Seek seek = Seek.first(Paging.MOST); seek != null; ) {
                Page<Holders.Holder> page =
                        new Holders(snapshot).of(tenant, BuiltInRole.ADMINISTRATOR.in(tenant.id()), seek);
                page.items().stream()
                        .filter(holder -> holder.user().state().hasPassword())
                        .forEach(holder ->
                                ends.put(holder.user().id(), requireNonNullElse(holder.until(), Instant.MAX)));
                seek = page.next() == null ? null : new Seek(page.next(), seek.limit());
            }
        });
        return ends;
    }

    /** Empty where nobody is meant to sign in anyway. */
    private static Optional<Tenant> tenant(Snapshot snapshot) {
        return snapshot.find(Tables.TENANTS, Ref.to(snapshot.moment().tenant()))
                .map(Version::state)
                .filter(Tenant::active);
    }
}
