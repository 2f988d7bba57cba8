package io.identityledger.app.log;

import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Filter;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads whole changes from the log. */
@Component
public record Changes(JdbcClient jdbc) {
    /** How many events are held in memory at a time, give or take one change. */
    public static final int EVENT_BUDGET = 5000;

    private static final String SELECT = """
            SELECT c.*, (SELECT p.body FROM personal p
                         WHERE (p.tenant_id, p.revision, p.position) = (c.tenant_id, c.revision, -1)) AS personal
            FROM change c WHERE c.tenant_id = :tenant AND
            """;

    public Optional<StoredChange> at(TenantId tenant, long revision) {
        return at(tenant, List.of(revision)).stream().findAny();
    }

    private List<StoredChange> at(TenantId tenant, Collection<Long> revisions) {
        return withEvents(
                tenant,
                headers(
                        tenant,
                        new Filter().where("c.revision = ANY (?::bigint[])", Literals.of(revisions)),
                        "ASC",
                        revisions.size()),
                new Filter());
    }

    /** The whole log, in order. It is consistent only inside a transaction that reads one snapshot. */
    public void forEach(TenantId tenant, Consumer<StoredChange> action) {
        List<StoredChange> page = List.of();
        do {
            long after =
                    page.isEmpty() ? Long.MIN_VALUE : page.get(page.size() - 1).revision();
            page = withEvents(
                    tenant,
                    withinBudget(headers(tenant, new Filter().where("c.revision > ?", after), "ASC", 1000)),
                    new Filter());
            page.forEach(action);
        } while (!page.isEmpty());
    }

    /**
     * Changes without their events.
     *
     * @param filter on changes called {@code c}
     */
    public List<StoredChange> headers(TenantId tenant, Filter filter, String direction, int limit) {
        return jdbc.sql(SELECT + filter.sql() + " ORDER BY c.revision " + direction + " LIMIT :rows")
                .params(filter.values())
                .param("tenant", tenant.value())
                .param("rows", limit)
                .query((row, index) -> new StoredChange(
                        row.getLong("revision"),
                        Times.read(row, "effective_at"),
                        row.getObject("actor_id", UUID.class),
                        row.getInt("event_count"),
                        new Document(row.getString("body"), row.getString("personal")),
                        HexFormat.of().formatHex(row.getBytes("hash")),
                        List.of()))
                .list();
    }

    /** @param filter on events called {@code e} */
    public List<StoredChange> withEvents(TenantId tenant, List<StoredChange> headers, Filter filter) {
        String sql = """
                SELECT found.* FROM unnest(:revisions::bigint[]) AS wanted (revision), LATERAL (
                    SELECT %s FROM event e WHERE e.tenant_id = :tenant AND e.revision = wanted.revision AND %s
                    ORDER BY e.position OFFSET 0) found
                """.formatted(LogReader.EVENT_COLUMNS, filter.sql());
        Map<Long, List<StoredEvent>> events = jdbc
                .sql(sql)
                .params(filter.values())
                .param("tenant", tenant.value())
                .param(
                        "revisions",
                        Literals.of(headers.stream().map(StoredChange::revision).toList()))
                .query((row, index) -> LogReader.event(row))
                .list()
                .stream()
                .collect(Collectors.groupingBy(StoredEvent::revision));
        return headers.stream()
                .map(change -> change.with(events.getOrDefault(change.revision(), List.of())))
                .toList();
    }

    /** The leading changes whose events fit in memory together, and at least one. */
    public static List<StoredChange> withinBudget(List<StoredChange> headers) {
        int count = 0;
        for (long events = 0; count < headers.size() && events < EVENT_BUDGET; count++) {
            events += headers.get(count).eventCount();
        }
        return headers.subList(0, count);
    }
}
