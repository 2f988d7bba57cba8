package io.identityledger.projections.version;

import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.Withheld;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An entity as one change left it.
 *
 * @param revision the change that made this version
 */
public record Version<S extends Entity>(
        S state, long revision, Instant createdAt, Instant changedAt, List<Withheld> withheld) {

    public UUID id() {
        return state.id().value();
    }

    public boolean withholds(String field) {
        return withheld.stream().anyMatch(value -> value.field().equals(field));
    }

    /** What to list as withheld in an answer that shows only this field, if anything. */
    public @Nullable List<Withheld> withheldOf(String field) {
        return withholds(field)
                ? withheld.stream().filter(value -> value.field().equals(field)).toList()
                : null;
    }

    Version<S> with(S otherState) {
        return new Version<>(otherState, revision, createdAt, changedAt, withheld);
    }

    /** A field stays withheld until an event states it again. */
    static <S extends Entity> Version<S> after(@Nullable Version<S> before, Event<S> event, RecordedEvent recorded) {
        List<Withheld> withheld = new ArrayList<>(before == null ? List.of() : before.withheld);
        if (!withheld.isEmpty()) {
            Set<String> stated = Arrays.stream(event.getClass().getRecordComponents())
                    .map(RecordComponent::getName)
                    .collect(Collectors.toSet());
            withheld.removeIf(value -> stated.contains(value.field()));
        }
        withheld.addAll(recorded.withheld());
        withheld.sort(Comparator.comparing(Withheld::field));
        return new Version<>(
                Event.fold(before == null ? null : before.state, event),
                recorded.revision(),
                before == null ? recorded.effectiveAt() : before.createdAt,
                recorded.effectiveAt(),
                List.copyOf(withheld));
    }
}
