package io.identityledger.app.history.schedule;

import io.identityledger.app.engine.api.route.Router;
import io.identityledger.app.engine.command.DueChangeRunner;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.log.store.Changes;
import io.identityledger.app.engine.query.CurrentTenant;
import io.identityledger.app.platform.settings.Settings;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Applies the changes that have fallen due, a few at a time. */
@Component
record ScheduledChangeRunner(
        Router router, Changes changes, PendingChanges pending, AuthorCheck authorCheck, Settings settings)
        implements DueChangeRunner {
    @Override
    public @Nullable Instant applyDue(Transaction transaction, Instant until) {
        applyEach(transaction, pending.dueBy(transaction, until), until);
        return pending.nextAfter(transaction.tenant(), until).orElse(null);
    }

    void applyEach(Transaction transaction, List<PendingChanges.Pending> due, Instant until) {
        StoredSchedule.inSteps(
                due.stream().map(PendingChanges.Pending::id).toList(),
                transaction.tenant(),
                changes,
                some -> apply(transaction, some, until));
    }

    @Override
    public long commandsDueBy(Transaction transaction, Instant until) {
        return pending.dueBy(transaction, until).stream()
                .mapToLong(PendingChanges.Pending::commands)
                .sum();
    }

    @Override
    public void applyFirst(Transaction transaction, Instant until) {
        applyEach(transaction, first(transaction, until), until);
    }

    @Override
    public void failFirst(Transaction transaction, Instant until, RuntimeException cause) {
        first(transaction, until)
                .forEach(change -> due(transaction, StoredSchedule.of(change.id(), transaction.tenant(), changes))
                        .fail(cause));
    }

    private List<PendingChanges.Pending> first(Transaction transaction, Instant until) {
        return pending.dueBy(transaction, until).stream().limit(1).toList();
    }

    private void apply(Transaction transaction, List<StoredSchedule> schedules, Instant until) {
        CurrentTenant tenant = StoredSchedule.tenantOf(transaction, until);
        List<DueChange> loaded =
                schedules.stream().map(schedule -> due(transaction, schedule)).toList();
        loaded.forEach(change -> change.prepare(router, tenant));
        for (DueChange change : loaded) {
            transaction.makeRoom();
            change.apply();
        }
        transaction.endStep();
    }

    private DueChange due(Transaction transaction, StoredSchedule schedule) {
        return new DueChange(transaction, schedule, authorCheck, new Origin("schedule", null, null, settings.node()));
    }
}
