package io.identityledger.app.history.audit;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.log.chain.StoredChange;
import io.identityledger.app.engine.log.chain.StoredEvent;
import io.identityledger.app.engine.log.chain.UnsealedEvent;
import io.identityledger.app.platform.json.RecordShape;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.Withheld;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.PastVersions;
import io.identityledger.projections.version.RecordedEvent;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One event with its subject as it was just before and just after. */
public record Transition(
        StoredEvent stored,
        UnsealedEvent open,
        Event<?> event,
        @Nullable Version<?> before,
        Version<?> after) {
    /** The transitions of each change, by its revision. For each subject, a change must come with all its events. */
    public static Map<Long, List<Transition>> of(List<StoredChange> changes, PastVersions past) {
        var opened = new IdentityHashMap<StoredEvent, UnsealedEvent>();
        for (StoredChange change : changes) {
            for (StoredEvent event : change.events()) {
                UnsealedEvent open = event.open();
                opened.put(event, open);
                past.expect(Tables.following(open.type()), event.stream(), change.revision() - 1);
            }
        }
        Map<Long, List<Transition>> transitions = new HashMap<>();
        for (StoredChange change : changes) {
            Map<UUID, Version<?>> sofar = new HashMap<>();
            List<Transition> steps = new ArrayList<>();
            for (StoredEvent event : change.events()) {
                UnsealedEvent open = requireNonNull(opened.get(event));
                Table<?> table = Tables.following(open.type());
                RecordedEvent recorded = open.at(change.revision(), change.effectiveAt());
                Version<?> before = sofar.containsKey(event.stream())
                        ? sofar.get(event.stream())
                        : past.at(table, event.stream(), change.revision() - 1).orElse(null);
                Version<?> after = table.after(before, recorded);
                sofar.put(event.stream(), after);
                steps.add(new Transition(event, open, recorded.event(), before, after));
            }
            transitions.put(change.revision(), steps);
        }
        return transitions;
    }

    /** The personal values that were there before, were changed by this event, and cannot be shown. */
    public List<Withheld> withheldBefore() {
        if (before == null) {
            return List.of();
        }
        boolean wholly = before.state().exists() != after.state().exists();
        return before.withheld().stream()
                .filter(value -> wholly || RecordShape.of(open.type()).has(value.field()))
                .toList();
    }
}
