package io.identityledger.app.history.rebuild;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.platform.json.JsonWeight;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.version.Histories;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.RecordedEvent;
import io.identityledger.projections.version.RowRange;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Folds a range of ids in slices that fit in memory. One entity's history may run over several. */
final class Slices implements Iterator<Slice> {
    private static final int SLICE_BYTES = 3 << 20;

    private final VersionStore store;
    private final TenantId tenant;
    private final EventsByEntity events;

    /** What has not been sliced yet. */
    private @Nullable RowRange rest;

    /** The version being folded, whose row is not known until the next one begins. */
    private @Nullable Version<?> current;

    private Table<?> currentTable = Tables.TENANTS;

    /** Of its entity's events so far, which its state cannot exceed by much. */
    private long currentBytes;

    Slices(VersionStore store, TenantId tenant, IdRange range) {
        this.store = store;
        this.tenant = tenant;
        this.events = new EventsByEntity(store.jdbc(), tenant, range);
        this.rest = new RowRange(range, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Override
    public boolean hasNext() {
        return rest != null;
    }

    @Override
    public Slice next() {
        RowRange range = Optional.ofNullable(rest).orElseThrow();
        Map<Table<?>, Histories<?>> tables = new LinkedHashMap<>();
        Tables.ALL.forEach(table -> tables.put(table, new Histories<>(store, tenant, table)));
        long bytes = 0;
        int count = 0;
        while (bytes < SLICE_BYTES && events.hasNext()) {
            bytes += fold(events.next(), tables);
            count++;
        }
        if (current != null && bytes >= SLICE_BYTES) {
            rest = new RowRange(new IdRange(current.id(), range.ids().last()), current.revision(), Long.MAX_VALUE);
            return new Slice(
                    new RowRange(
                            new IdRange(range.ids().first(), current.id()),
                            range.firstRevision(),
                            current.revision() - 1),
                    count,
                    tables.values());
        }
        finishRow(null, tables);
        rest = null;
        return new Slice(range, count, tables.values());
    }

    /** Returns the size of the row that the event finishes, if it does. */
    private long fold(EventsByEntity.Sized event, Map<Table<?>, Histories<?>> tables) {
        RecordedEvent recorded = event.recorded();
        Table<?> table = Tables.following(recorded.event());
        Version<?> before = current != null
                        && current.id().equals(recorded.event().subject().value())
                ? current
                : null;
        Version<?> after = table.after(before, recorded);
        long finished = before != null && before.revision() == after.revision()
                ? 0
                : finishRow(before == null ? null : after, tables);
        current = after;
        currentTable = table;
        currentBytes = (before == null ? 0 : currentBytes) + event.bytes();
        return finished;
    }

    private long finishRow(@Nullable Version<?> successor, Map<Table<?>, Histories<?>> tables) {
        if (current == null) {
            return 0;
        }
        requireNonNull(tables.get(currentTable)).add(current, successor);
        return currentBytes <= ByteBudget.SMALL_ROW ? currentBytes : JsonWeight.of(current.state());
    }
}
