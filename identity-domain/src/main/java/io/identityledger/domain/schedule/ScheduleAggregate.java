package io.identityledger.domain.schedule;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.credential.Authority;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.schedule.ScheduleCommand.CancelChange;
import io.identityledger.domain.schedule.ScheduleCommand.ScheduleChange;
import io.identityledger.domain.schedule.ScheduleCommand.SettleChange;
import io.identityledger.domain.schedule.ScheduleEvent.ChangeApplied;
import io.identityledger.domain.schedule.ScheduleEvent.ChangeCancelled;
import io.identityledger.domain.schedule.ScheduleEvent.ChangeFailed;
import io.identityledger.domain.schedule.ScheduleEvent.ChangeScheduled;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Rule;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class ScheduleAggregate extends Aggregate<ScheduledChange> {
    private static final Rule<ScheduledChange> PENDING = Rule.conflict(
            "scheduled-change.settled",
            "This change is no longer pending",
            change -> change.status() != ScheduledChange.Status.PENDING);

    ScheduleAggregate() {
        super("scheduled change");
    }

    public static Rule<Instant> laterThan(Instant now) {
        return Rule.<Instant>error(
                        "time.past", "Must be in the future: nothing can be backdated", due -> !due.isAfter(now))
                .at("effectiveAt");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(ScheduleChange command, Tenant tenant, Authority authority, Instant now) {
        Notification.check(command.effectiveAt(), laterThan(now)).orRefuse();
        apply(new ChangeScheduled(
                command.id(),
                command.effectiveAt(),
                command.commands(),
                tenant.policy().timeZone(),
                authority.scopes().stream().sorted().toList(),
                command.userIds(),
                command.appointees()));
    }

    @CommandHandler
    void handle(CancelChange command) {
        if (current().status() != ScheduledChange.Status.CANCELLED) {
            Notification.check(current(), PENDING).orRefuse();
            apply(new ChangeCancelled(command.id(), current().userIds()));
        }
    }

    @CommandHandler
    void handle(SettleChange command) {
        Notification.check(current(), PENDING).orRefuse();
        List<UserId> users = current().userIds();
        apply(
                command.errors().isEmpty()
                        ? new ChangeApplied(command.id(), users)
                        : new ChangeFailed(command.id(), users, command.errors()));
    }
}
