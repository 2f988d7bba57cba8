package io.identityledger.domain;

import io.identityledger.domain.credential.Authority;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Event;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.axonframework.test.aggregate.AggregateTestFixture;

/** An {@link AggregateTestFixture} whose aggregate and ports are fed from one history, so they cannot disagree. */
public final class Fixture {
    private final Class<? extends Aggregate<?>> aggregate;
    private final List<Event<?>> history;

    public Fixture(Class<? extends Aggregate<?>> aggregate) {
        this(aggregate, List.of());
    }

    private Fixture(Class<? extends Aggregate<?>> aggregate, List<Event<?>> history) {
        this.aggregate = aggregate;
        this.history = history;
    }

    /** A fixture with these further events, which may belong to any aggregate. */
    public Fixture given(Event<?>... events) {
        return new Fixture(
                aggregate, Stream.concat(history.stream(), Stream.of(events)).toList());
    }

    public Outcome when(Command command) {
        return when(command, new Authority(Set.of(Scope.WRITE), null));
    }

    public Outcome when(Command command, Authority authority) {
        var directory = new Directory();
        history.forEach(directory::fold);
        var axon = new AggregateTestFixture<>(aggregate);
        directory.ports(authority).forEach(axon::registerInjectableResource);
        List<Event<?>> stream = history.stream()
                .filter(event -> event.subject().equals(command.id()))
                .toList();
        return new Outcome(axon.given(stream).when(command));
    }
}
