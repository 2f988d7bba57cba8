package io.identityledger.domain.model;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.validation.Refusal;
import java.util.Optional;
import java.util.UUID;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** An Axon aggregate whose whole state is one immutable entity. Subclasses decide; the events fold themselves. */
public abstract class Aggregate<S extends Entity> {

    private final String noun;
    private @Nullable S state;

    protected Aggregate(String noun) {
        this.noun = noun;
    }

    @AggregateIdentifier
    protected final @Nullable UUID identifier() {
        return state == null ? null : state.id().value();
    }

    @EventSourcingHandler
    protected final void on(Event<S> event) {
        state = Event.fold(state, event);
    }

    @EventSourcingHandler
    protected final void on(Resumed<S> snapshot) {
        state = snapshot.state();
    }

    /** The state that it was deleted in. */
    protected final S deleted() {
        return Optional.ofNullable(state)
                .filter(last -> !last.exists())
                .orElseThrow(
                        () -> Refusal.Kind.CONFLICT.because(noun + ".not-deleted", "This " + noun + " is not deleted"));
    }

    protected final Optional<S> existing() {
        return Optional.ofNullable(state).filter(Entity::exists);
    }

    protected final S current() {
        return existing().orElseThrow(() -> Refusal.notFound(noun));
    }

    /** Records the event unless it would leave everything as it is. */
    protected final void applyIfNew(Event<S> event) {
        if (!Event.fold(state, event).equals(state)) {
            apply(event);
        }
    }
}
