package io.identityledger.app.schedule;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Prepared;
import io.identityledger.app.api.Router;
import io.identityledger.app.api.Step;
import io.identityledger.app.batch.Batch;
import io.identityledger.app.caller.Caller;
import io.identityledger.app.command.Agenda;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.log.Changes;
import io.identityledger.app.log.Origin;
import io.identityledger.app.log.Provenance;
import io.identityledger.app.query.Present;
import io.identityledger.app.settings.Settings;
import io.identityledger.domain.schedule.ScheduleCommand.SettleChange;
import io.identityledger.domain.schedule.ScheduledChange;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Applies scheduled changes through the routes that first took them, with their author's scopes. */
@Component
record DueChanges(Router router, Changes changes, Settings settings) implements Agenda {
    private static final Logger LOG = LoggerFactory.getLogger(DueChanges.class);

    @Override
    public @Nullable Instant applyDue(Transaction transaction, Instant until) {
        List<Version<ScheduledChange>> due = transaction.directory().dueBy(until);
        Map<UUID, Booking> bookings = Booking.of(due, transaction.tenant(), changes);
        Present present = new Present(
                transaction.head(), transaction.directory().get(Tables.TENANTS, Ref.to(transaction.tenant())), until);
        Map<UUID, Step> steps = new HashMap<>();
        bookings.forEach((id, booking) -> {
            Step step = prepare(booking, present);
            transaction.expect(id);
            step.expect(transaction);
            steps.put(id, step);
        });
        due.forEach(change ->
                apply(transaction, requireNonNull(bookings.get(change.id())), requireNonNull(steps.get(change.id()))));
        return transaction.directory().nextDue().orElse(null);
    }

    private void apply(Transaction transaction, Booking booking, Step commands) {
        Caller author = booking.author(transaction.tenant());
        Provenance provenance = booking.account().provenance().by(author.actor(), origin());
        BiConsumer<Step, List<ScheduledChange.Failure>> settle =
                (work, errors) -> transaction.changeAt(booking.event().effectiveAt(), author, provenance, change -> {
                    Answer answer = work.run(change);
                    change.send(new SettleChange(booking.event().scheduledChangeId(), errors));
                    return answer;
                });
        try {
            settle.accept(commands, List.of());
        } catch (DataAccessException passing) {
            throw passing;
        } catch (RuntimeException failure) {
            settle.accept(change -> Answer.NO_CONTENT, causes(failure));
        }
    }

    private Step prepare(Booking booking, Present present) {
        try {
            if (!booking.open().withheld().isEmpty()) {
                throw Refusal.Kind.CONFLICT.because("value.withheld", "A personal value that it needs has been erased");
            }
            List<Prepared> commands = booking.event().commands().stream()
                    .map(command -> Prepared.of(router.admit(
                                    Booking.request(command, present.id(), booking.author(present.id()), origin()),
                                    present)
                            .resumed(booking.event().timeZone(), command.passwordHash())))
                    .toList();
            return commands.size() == 1 ? commands.get(0) : new Batch(commands);
        } catch (Refusal refusal) {
            return change -> {
                throw refusal;
            };
        }
    }

    /** Even a fault is recorded as a failure, because a change that stayed due would stop its whole tenant. */
    private static List<ScheduledChange.Failure> causes(RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.errors().stream()
                    .map(error -> new ScheduledChange.Failure(error.field(), error.code(), error.message()))
                    .toList();
        }
        LOG.error("A scheduled change failed", failure);
        return List.of(new ScheduledChange.Failure("", "internal", "The service failed. Its log has the cause"));
    }

    private Origin origin() {
        return new Origin("schedule", null, null, settings.node());
    }
}
