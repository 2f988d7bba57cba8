package io.identityledger.app.history.schedule;

import io.identityledger.app.engine.command.Transaction;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.schedule.ScheduledChange;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.WorkingTable;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds pending changes without loading them, since there can be any number, of any size. */
@Component
record PendingChanges(JdbcClient jdbc) {

    record Pending(UUID id, Instant due, int commands) {}

    /** The actor of the change that scheduled {@code v}. */
    static final String AUTHOR = """
            (SELECT actor_id FROM change WHERE tenant_id = v.tenant_id AND revision = (
                SELECT min(from_revision) FROM scheduled_change_version WHERE tenant_id = v.tenant_id AND id = v.id))
            """;

    private static final String TABLE = "scheduled_change_version";
    private static final String PENDING = "v.status = 'PENDING' AND v.superseded_at IS NULL";

    /** By due time, and then in the order they were scheduled. */
    List<Pending> dueBy(Transaction transaction, Instant until) {
        return in(transaction, TABLE, new Filter().where("v.due_at <= ?", until), Set.of());
    }

    /** In the same order. Each is found by its id, however many others there are. */
    List<Pending> among(Set<UUID> ids, Transaction transaction, Instant until) {
        String each = "(SELECT v.* FROM unnest(:ids::uuid[]) AS wanted, LATERAL (SELECT * FROM " + TABLE
                + " WHERE tenant_id = :tenant AND id = wanted OFFSET 0) v)";
        return ids.isEmpty() ? List.of() : in(transaction, each, new Filter().where("v.due_at <= ?", until), ids);
    }

    /** Those that were scheduled after a revision, by the revision that did. */
    NavigableMap<Long, UUID> scheduledAfter(TenantId tenant, long revision) {
        NavigableMap<Long, UUID> found = new TreeMap<>();
        jdbc.sql("SELECT from_revision, id FROM " + TABLE + " v WHERE tenant_id = ? AND from_revision > ? AND "
                        + PENDING)
                .params(tenant.value(), revision)
                .query(row -> {
                    found.put(row.getLong("from_revision"), row.getObject("id", UUID.class));
                });
        return found;
    }

    List<Pending> by(UUID author, Transaction transaction) {
        return in(transaction, TABLE, new Filter().where(AUTHOR + " = ?", author), Set.of());
    }

    /** For a key that serves all tenants. */
    Map<TenantId, Long> countByTenant(UUID author) {
        Map<TenantId, Long> counts = new LinkedHashMap<>();
        jdbc.sql("SELECT tenant_id, count(*) FROM scheduled_change_version v WHERE " + PENDING + " AND " + AUTHOR
                        + " = ? GROUP BY 1")
                .param(author)
                .query(row -> {
                    counts.put(new TenantId(row.getObject(1, UUID.class)), row.getLong(2));
                });
        return counts;
    }

    Optional<Instant> nextAfter(TenantId tenant, Instant instant) {
        return jdbc.sql(
                        "SELECT min(due_at) AS due FROM scheduled_change_version v WHERE tenant_id = ? AND due_at > ? AND "
                                + PENDING)
                .params(tenant.value(), Times.bind(instant))
                .query((row, index) -> Optional.ofNullable(Times.readOptional(row, "due")))
                .single();
    }

    /** Scheduling flushes at once, so whatever the transaction has not written yet has settled a change. */
    private List<Pending> in(Transaction transaction, String rows, Filter filter, Set<UUID> ids) {
        String sql = """
                SELECT id, due_at, (state::json ->> 'size')::int AS commands
                FROM %s v WHERE tenant_id = :tenant AND %s AND %s ORDER BY due_at, from_revision
                """.formatted(rows, PENDING, filter.sql());
        WorkingTable<ScheduledChange> working = transaction.directory().table(Tables.SCHEDULED_CHANGES);
        return jdbc
                .sql(sql)
                .params(filter.values())
                .param("ids", Literals.of(ids))
                .param("tenant", transaction.tenant().value())
                .query((row, index) ->
                        new Pending(row.getObject("id", UUID.class), Times.read(row, "due_at"), row.getInt("commands")))
                .list()
                .stream()
                .filter(pending -> !working.hasUnwritten(pending.id()))
                .toList();
    }
}
