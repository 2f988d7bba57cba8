package io.identityledger.app.log;

import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the stored log. */
@Component
public final class LogReader {

    /** Selects what {@link #event} reads, from events called {@code e}. */
    public static final String EVENT_COLUMNS = """
            e.revision, e.position, e.stream_id, e.type, e.about, e.body,
            (SELECT p.body FROM personal p
             WHERE (p.tenant_id, p.revision, p.position) = (e.tenant_id, e.revision, e.position)) AS personal
            """;

    public static final int STREAM_LIMIT = 32;

    private final JdbcClient jdbc;

    public LogReader(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public static StoredEvent event(ResultSet row) throws SQLException {
        Array about = row.getArray("about");
        return new StoredEvent(
                row.getLong("revision"),
                row.getInt("position"),
                row.getObject("stream_id", UUID.class),
                row.getString("type"),
                about == null ? List.of() : List.of((UUID[]) about.getArray()),
                new Document(row.getString("body"), row.getString("personal")));
    }

    /** The first {@link #STREAM_LIMIT} events of each of several aggregates, in order. */
    Map<UUID, List<StoredEvent>> streams(TenantId tenant, Collection<UUID> ids) {
        String sql = """
                SELECT found.* FROM unnest(?::uuid[]) AS wanted (id), LATERAL (
                    SELECT %s FROM event e WHERE e.tenant_id = ? AND e.stream_id = wanted.id
                    ORDER BY e.revision, e.position LIMIT %s) found
                """.formatted(EVENT_COLUMNS, STREAM_LIMIT);
        return jdbc.sql(sql).params(Literals.of(ids), tenant.value()).query((row, index) -> event(row)).list().stream()
                .collect(Collectors.groupingBy(StoredEvent::stream));
    }

    /** The last revision in force at an instant, if the log had begun. */
    public Optional<Long> revisionAt(TenantId tenant, Instant instant) {
        String sql = """
                SELECT revision FROM change WHERE tenant_id = ? AND effective_at <= ?
                ORDER BY effective_at DESC, revision DESC LIMIT 1
                """;
        return jdbc.sql(sql)
                .params(tenant.value(), Times.bind(instant))
                .query(Long.class)
                .optional();
    }

    public Optional<Instant> effectiveAt(TenantId tenant, long revision) {
        return jdbc.sql("SELECT effective_at FROM change WHERE tenant_id = ? AND revision = ?")
                .params(tenant.value(), revision)
                .query((row, index) -> Times.read(row, "effective_at"))
                .optional();
    }
}
