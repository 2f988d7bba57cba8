package io.identityledger.app.rebuild;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.log.Heads;
import io.identityledger.app.log.LogReader;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Histories;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Recorded;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.VersionStore;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Works through a tenant a slice of ids at a time. An entity's rows depend on its own events alone, so slices are
 * independent.
 */
@Component
public record ReadModels(VersionStore store, JdbcTemplate jdbc) {
    private static final int EVENTS_IN_A_SLICE = 1500;

    /** Some entities as the log says they should be. */
    public record Slice(IdRange range, int events, Collection<Histories<?>> tables) {}

    /** The start of a range, folded. */
    Slice slice(TenantId tenant, IdRange range) {
        UUID last = store.jdbc()
                .sql(
                        "SELECT stream_id FROM event WHERE tenant_id = ? AND stream_id >= ? ORDER BY stream_id OFFSET ? LIMIT 1")
                .params(tenant.value(), range.first(), EVENTS_IN_A_SLICE)
                .query(UUID.class)
                .optional()
                .orElse(range.last());
        return fold(tenant, new IdRange(range.first(), last));
    }

    public void forEachSlice(TenantId tenant, Consumer<Slice> action) {
        for (Optional<IdRange> rest = Optional.of(IdRange.ALL); rest.isPresent(); ) {
            Slice slice = slice(tenant, rest.get());
            action.accept(slice);
            rest = slice.range.rest();
        }
    }

    /** Rewrites the entities that are wrong, and returns their number. The tenant's lock must be held. */
    int mend(TenantId tenant, Slice slice) {
        Statements statements = new Statements();
        int mended =
                slice.tables.stream().mapToInt(table -> table.mend(statements)).sum();
        Heads.noteNextDue(tenant, statements);
        if (mended > 0) {
            statements.add("UPDATE head SET rebuilds = rebuilds + 1 WHERE tenant_id = ?", tenant.value());
        }
        statements.execute(jdbc);
        return mended;
    }

    public void mend(TenantId tenant, Id entity) {
        mend(tenant, fold(tenant, IdRange.of(entity)));
    }

    public void mendAll(TenantId tenant) {
        forEachSlice(tenant, slice -> mend(tenant, slice));
    }

    public long eventCount(TenantId tenant) {
        return store.jdbc()
                .sql("SELECT count(*) FROM event WHERE tenant_id = ?")
                .param(tenant.value())
                .query(Long.class)
                .single();
    }

    Slice fold(TenantId tenant, IdRange range) {
        Map<Table<?>, Histories<?>> tables = new LinkedHashMap<>();
        Tables.ALL.forEach(table -> tables.put(table, new Histories<>(store, tenant, table, range)));
        String sql = """
                SELECT %s, (SELECT effective_at FROM change c WHERE (c.tenant_id, c.revision) = (e.tenant_id, e.revision))
                FROM event e WHERE e.tenant_id = ? AND e.stream_id BETWEEN ? AND ? ORDER BY e.stream_id, e.revision, e.position
                """.formatted(LogReader.EVENT_COLUMNS);
        List<Recorded> events = store.jdbc()
                .sql(sql)
                .params(tenant.value(), range.first(), range.last())
                .query((row, index) ->
                        LogReader.event(row).open().at(row.getLong("revision"), Times.read(row, "effective_at")))
                .list();
        events.forEach(recorded ->
                requireNonNull(tables.get(Tables.following(recorded.event()))).add(recorded));
        return new Slice(range, events.size(), tables.values());
    }
}
