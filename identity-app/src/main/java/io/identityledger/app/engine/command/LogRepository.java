package io.identityledger.app.engine.command;

import java.util.UUID;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.modelling.command.AggregateNotFoundException;
import org.jspecify.annotations.Nullable;

/** Axon learns that a link is new by catching an exception. Making one each time would cost as much as deciding. */
final class LogRepository<T> extends EventSourcingRepository<T> {
    /** Axon takes no subclass for it. */
    @SuppressWarnings("StaticAssignmentOfThrowable") // Its stack trace is never shown.
    private static final AggregateNotFoundException NEVER_RECORDED =
            new AggregateNotFoundException("", "The aggregate has no events");

    LogRepository(Builder<T> builder) {
        super(builder);
    }

    @Override
    protected EventSourcedAggregate<T> doLoadWithLock(String id, @Nullable Long expectedVersion) {
        if (HandlerParameters.currentChange()
                .transaction()
                .log()
                .tableOf(UUID.fromString(id))
                .isEmpty()) {
            throw NEVER_RECORDED;
        }
        return super.doLoadWithLock(id, expectedVersion);
    }
}
