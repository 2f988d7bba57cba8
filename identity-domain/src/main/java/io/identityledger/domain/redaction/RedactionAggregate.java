package io.identityledger.domain.redaction;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.redaction.RedactionCommand.ImposeRedaction;
import io.identityledger.domain.redaction.RedactionCommand.LiftRedaction;
import io.identityledger.domain.redaction.RedactionEvent.RedactionImposed;
import io.identityledger.domain.redaction.RedactionEvent.RedactionLifted;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class RedactionAggregate extends Aggregate<Redaction> {
    RedactionAggregate() {
        super("redaction");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(ImposeRedaction command) {
        apply(new RedactionImposed(command.id(), command.userId(), command.from(), command.to(), command.values()));
    }

    @CommandHandler
    void handle(LiftRedaction command) {
        apply(new RedactionLifted(command.id(), current().userId()));
    }
}
