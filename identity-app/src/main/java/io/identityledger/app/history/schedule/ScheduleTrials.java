package io.identityledger.app.history.schedule;

import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.SchedulePlan;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.domain.schedule.ScheduleAggregate;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.validation.Rule;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.WorkingTable;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Tries a command at the time for which it is being scheduled. One about particular users comes after only the pending
 * changes that can bear on it, so that the 10,000th leaver costs what the first did. Any other comes after them all.
 */
@Component
public final class ScheduleTrials {
    /**
     * @param revision at which the log stood
     * @param commandsAhead how many pending ones it ran, in all its attempts
     */
    record Outcome(SchedulePlan plan, long revision, long commandsAhead) {}

    private final PendingChanges pending;
    private final PendingSubjects subjects;
    private final ScheduledChangeRunner runner;

    ScheduleTrials(PendingChanges pending, PendingSubjects subjects, ScheduledChangeRunner runner) {
        this.pending = pending;
        this.subjects = subjects;
        this.runner = runner;
    }

    Outcome run(Transaction transaction, Caller caller, CommandStep command, Provenance provenance, Instant due) {
        requireFuture(transaction, due);
        Trial trial = new Trial(transaction, caller, command, provenance, due);
        Optional<Refusal> refusal = Optional.empty();
        try {
            Outcome outcome = trial.afterWhatBearsOnIt();
            if (outcome.plan.commands().stream().allMatch(PendingSubjects::isAboutOneUser)) {
                return outcome;
            }
        } catch (Refusal found) {
            refusal = Optional.of(found);
        }
        try {
            return trial.after(pending.dueBy(transaction, due));
        } catch (Refusal found) {
            if (!isTooLarge(found)) {
                throw found;
            }
            if (refusal.filter(earlier -> !isTooLarge(earlier)).isPresent()) {
                throw refusal.get();
            }
            return trial.asALeaver().orElseThrow(() -> found);
        }
    }

    /** Makes a change at a future instant, after all that is due by then. Whoever calls this must undo it. */
    public static <R> R ahead(
            Transaction transaction, Instant due, Caller caller, Provenance provenance, Function<Change, R> work) {
        requireFuture(transaction, due);
        transaction.runAhead(due);
        return transaction.changeAt(due, caller, provenance, work);
    }

    /** Tries a command for later. Rights can still be given before then, so a lack of them is only a warning. */
    public static SchedulePlan plan(CommandStep command, Change ahead) {
        AtomicBoolean needsRights = new AtomicBoolean();
        if (ahead.caller().user() != null
                && !ahead.transaction().rightsCheck().holds(ahead.caller(), ahead.effectiveAt())) {
            ahead.guard((sent, target) ->
                    needsRights.compareAndSet(false, !sent.onlyTakesAccessAway(target, ahead.effectiveAt())));
        }
        return command.plan(ahead)
                .with(Notification.check(
                        needsRights,
                        Rule.warning(
                                "author.not-authorised",
                                "As things stand you will not have the right to make this change when it is due, and it will fail",
                                AtomicBoolean::get)));
    }

    private static void requireFuture(Transaction transaction, Instant due) {
        Notification.check(due, ScheduleAggregate.laterThan(transaction.catchUp()))
                .orRefuse();
    }

    private static boolean isTooLarge(Refusal refusal) {
        return refusal.code().equals("forecast.too-large");
    }

    private final class Trial {
        private final Transaction transaction;
        private final Caller caller;
        private final CommandStep command;
        private final Provenance provenance;
        private final Instant due;
        private long commandsRun;

        Trial(Transaction transaction, Caller caller, CommandStep command, Provenance provenance, Instant due) {
            this.transaction = transaction;
            this.caller = caller;
            this.command = command;
            this.provenance = provenance;
            this.due = due;
        }

        /** Runs again for as long as a run looks up a user or a name with pending changes that were left out. */
        Outcome afterWhatBearsOnIt() {
            PendingSubjects.Index index = subjects.of(transaction);
            WorkingTable<User> users = transaction.directory().table(Tables.USERS);
            while (true) {
                Set<UUID> included = index.bearingOn(users.consulted());
                try {
                    Outcome outcome = after(pending.among(included, transaction, due));
                    if (included.containsAll(index.bearingOn(users.consulted()))) {
                        return outcome;
                    }
                } catch (Refusal refusal) {
                    if (included.containsAll(index.bearingOn(users.consulted()))) {
                        throw refusal;
                    }
                }
            }
        }

        Outcome after(List<PendingChanges.Pending> earlier) {
            long commands =
                    earlier.stream().mapToLong(PendingChanges.Pending::commands).sum();
            return outcome(() -> {
                transaction.runAhead(commands, () -> {
                    commandsRun += commands;
                    runner.applyEach(transaction, earlier, due);
                });
                return transaction.changeAt(due, caller, provenance, change -> plan(command, change));
            });
        }

        /** However much is planned, a leaver can be added. That is then tried against the present. */
        Optional<Outcome> asALeaver() {
            try {
                return Optional.of(outcome(() -> transaction.changeAt(due, caller, provenance, change -> {
                    change.guard(AuthorCheck.onlyForLeavers(due));
                    return command.plan(change);
                })));
            } catch (Refusal notALeaver) {
                return Optional.empty();
            }
        }

        private Outcome outcome(Supplier<SchedulePlan> run) {
            return new Outcome(transaction.trial(run), transaction.startedAt(), commandsRun);
        }
    }
}
