package io.identityledger.domain.restore;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.restore.RestoreEvent.RestoreCompleted;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class RestoreAggregate extends Aggregate<Restore> {
    RestoreAggregate() {
        super("restore");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(RecordRestore command) {
        apply(new RestoreCompleted(command.id(), command.tenantId(), command.revision(), command.hash()));
    }
}
