package io.identityledger.app.history.rebuild;

import io.identityledger.app.engine.log.chain.StoredEvent;
import io.identityledger.app.engine.log.store.EventRow;
import io.identityledger.app.engine.log.store.LogReader;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.RecordedEvent;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The events of a range of ids, one entity after another. It holds a few at a time. */
final class EventsByEntity implements Iterator<EventsByEntity.Sized> {
    private static final int ROWS = 2000;
    private static final String FOLLOWING = """
            SELECT %s, (SELECT effective_at FROM change c WHERE (c.tenant_id, c.revision) = (e.tenant_id, e.revision))
            FROM (SELECT * FROM event WHERE tenant_id = ? AND (stream_id, revision, position) > (?, ?, ?) AND stream_id <= ?
                  ORDER BY stream_id, revision, position LIMIT %s) e, %s
            ORDER BY e.stream_id, e.revision, e.position
            """.formatted(EventRow.COLUMNS, ROWS, EventRow.DOCUMENT);

    record Sized(RecordedEvent recorded, long bytes) {}

    private record Found(EventRow row, Instant effectiveAt) {}

    private final JdbcClient jdbc;
    private final TenantId tenant;
    private final IdRange range;
    private final Deque<List<Found>> unloaded = new ArrayDeque<>();
    private final Deque<Sized> loaded = new ArrayDeque<>();

    /** The last event found, if more may follow. */
    private @Nullable EventRow goOnAfter;

    EventsByEntity(JdbcClient jdbc, TenantId tenant, IdRange range) {
        this.jdbc = jdbc;
        this.tenant = tenant;
        this.range = range;
        find(range.first(), Long.MIN_VALUE, 0);
    }

    @Override
    public boolean hasNext() {
        if (loaded.isEmpty() && unloaded.isEmpty() && goOnAfter != null) {
            find(goOnAfter.stream(), goOnAfter.revision(), goOnAfter.position());
        }
        if (loaded.isEmpty() && !unloaded.isEmpty()) {
            load(unloaded.remove());
        }
        return !loaded.isEmpty();
    }

    @Override
    public Sized next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return loaded.remove();
    }

    private void find(UUID stream, long revision, int position) {
        List<Found> found = jdbc.sql(FOLLOWING)
                .params(tenant.value(), stream, revision, position, range.last())
                .query((row, index) -> new Found(EventRow.read(row), Times.read(row, "effective_at")))
                .list();
        unloaded.addAll(ByteBudget.STEP.split(found, each -> each.row.bytes()));
        goOnAfter = found.size() < ROWS ? null : found.get(ROWS - 1).row;
    }

    private void load(List<Found> found) {
        Iterator<StoredEvent> events = new LogReader(jdbc)
                .load(tenant, found.stream().map(Found::row).toList())
                .iterator();
        found.forEach(each -> loaded.add(
                new Sized(events.next().open().at(each.row.revision(), each.effectiveAt), each.row.bytes())));
    }
}
