package io.identityledger.app.feed;

import io.identityledger.app.log.Heads;
import io.identityledger.app.log.LogReader;
import io.identityledger.app.log.StoredEvent;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Filter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The log's own events. */
@Component
record LogSource(JdbcClient jdbc, Heads heads) implements Source {
    @Override
    public long tip(TenantId tenant) {
        return heads.current(tenant).revision();
    }

    @Override
    public Optional<Mark> end(TenantId tenant, long unit) {
        return jdbc.sql("SELECT event_count, hash FROM change WHERE tenant_id = ? AND revision = ?")
                .params(tenant.value(), unit)
                .query((row, index) -> new Mark(unit, row.getInt("event_count") - 1, check(row)))
                .optional();
    }

    @Override
    public List<CloudEvent> read(TenantId tenant, Mark after, long lastUnit, Types types, int limit) {
        String sql = """
                SELECT %s, c.effective_at, c.event_count, c.hash
                FROM (%%s) e, LATERAL (SELECT * FROM change WHERE (tenant_id, revision) = (e.tenant_id, e.revision) OFFSET 0) c
                ORDER BY e.revision, e.position
                """.formatted(LogReader.EVENT_COLUMNS);
        return following(sql, tenant, after, types.filter().where("revision <= ?", lastUnit), limit)
                .query((row, index) -> published(tenant, row))
                .list();
    }

    @Override
    public long count(TenantId tenant, Mark after, Types types, int limit) {
        return following("SELECT count(*) FROM (%s) e", tenant, after, types.filter(), limit)
                .query(Long.class)
                .single();
    }

    private JdbcClient.StatementSpec following(String outer, TenantId tenant, Mark after, Filter filter, int limit) {
        String events = "SELECT * FROM event WHERE tenant_id = :tenant AND (revision, position) > (:unit, :index) AND "
                + filter.sql() + " ORDER BY revision, position LIMIT :rows";
        return jdbc.sql(outer.replace("%s", events))
                .params(filter.values())
                .param("tenant", tenant.value())
                .param("unit", after.unit())
                .param("index", after.index())
                .param("rows", limit);
    }

    private static CloudEvent published(TenantId tenant, ResultSet row) throws SQLException {
        StoredEvent stored = LogReader.event(row);
        Mark mark = new Mark(stored.revision(), stored.position(), check(row));
        return CloudEvent.of(
                Ids.derived(tenant, mark.toString()),
                stored.type(),
                stored.stream(),
                Times.read(row, "effective_at"),
                new CloudEvent.Place(tenant, stored.revision(), stored.position(), row.getInt("event_count"), mark),
                stored.open().shown());
    }

    private static String check(ResultSet row) throws SQLException {
        return HexFormat.of().formatHex(row.getBytes("hash"), 0, Mark.CHECK_LENGTH / 2);
    }
}
