package io.identityledger.domain.model;

import io.identityledger.domain.id.Id;
import java.util.UUID;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A request to one aggregate of the tenant being changed. */
public interface Command {

    Id id();

    @TargetAggregateIdentifier
    default UUID target() {
        return id().value();
    }
}
