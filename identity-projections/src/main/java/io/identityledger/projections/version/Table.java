package io.identityledger.projections.version;

import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.Named;
import io.identityledger.projections.sql.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The read model of one kind of aggregate.
 *
 * @param noun what one entity is called, in messages and in the table's name
 * @param columns what queries filter on; the state itself is stored whole
 */
public record Table<S extends Entity>(
        String noun, Class<S> type, Class<? extends Event<S>> events, List<Column<S>> columns) {

    public String name() {
        return noun.replace(' ', '_') + "_version";
    }

    public boolean isNamed() {
        return Named.class.isAssignableFrom(type);
    }

    /** @param before a version from this table, or absent at the start of a stream */
    @SuppressWarnings("unchecked")
    public Version<S> after(@Nullable Version<?> before, RecordedEvent recorded) {
        return Version.after((Version<S>) before, events.cast(recorded.event()), recorded);
    }

    /** Adds an event to one entity's history, which has one version for each revision. */
    void extend(List<Version<S>> history, @Nullable Version<S> before, RecordedEvent recorded) {
        Version<S> next = after(before, recorded);
        if (!history.isEmpty() && history.get(history.size() - 1).revision() == next.revision()) {
            history.remove(history.size() - 1);
        }
        history.add(next);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table<?> that && noun.equals(that.noun);
    }

    @Override
    public int hashCode() {
        return noun.hashCode();
    }
}
