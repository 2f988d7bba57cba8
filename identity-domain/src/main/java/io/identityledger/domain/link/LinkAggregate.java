package io.identityledger.domain.link;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.value.Window;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What memberships and assignments decide alike: whether a command makes the link, moves its window, or is old news.
 */
abstract class LinkAggregate<S extends Link> extends Aggregate<S> {

    LinkAggregate(String noun) {
        super(noun);
    }

    final Notification link(
            @Nullable Window asked,
            Function<Window, Notification> context,
            Function<Window, Event<S>> made,
            Function<Window, Event<S>> moved) {
        Optional<Window> present = existing().map(Link::window);
        Window window = asked != null ? asked : present.orElse(Window.ALWAYS);
        if (present.equals(Optional.of(window))) {
            return Notification.NONE;
        }
        Notification findings = context.apply(window).orRefuse();
        applyIfNew((present.isPresent() ? moved : made).apply(window));
        return findings;
    }

    final void unlink(Event<S> removed) {
        if (existing().isPresent()) {
            apply(removed);
        }
    }
}
