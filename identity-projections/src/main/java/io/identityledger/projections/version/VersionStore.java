package io.identityledger.projections.version;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Withheld;
import io.identityledger.projections.sql.Column;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The database behind the versioned tables, and the mapping between their rows and versions. */
public record VersionStore(JdbcClient jdbc, Codec codec) {

    /** What {@link #mapper} reads, from a table called {@code v}. */
    public static final String COLUMNS = "v.state, v.from_revision, v.created_at, v.changed_at, v.withheld";

    /** How many of the leading {@link #columns} say where a row stands in time, as opposed to what it holds. */
    static final int POSITION_COLUMNS = 7;

    public <S extends Entity> RowMapper<Version<S>> mapper(Table<S> table) {
        return (row, index) -> {
            String withheld = row.getString("withheld");
            return new Version<>(
                    codec.read(row.getString("state"), table.type()),
                    row.getLong("from_revision"),
                    Times.read(row, "created_at"),
                    Times.read(row, "changed_at"),
                    withheld == null ? List.of() : List.of(codec.read(withheld, Withheld[].class)));
        };
    }

    /** The last version of each entity up to a revision, deleted ones included. */
    public <S extends Entity> Map<UUID, Version<S>> lastVersions(
            TenantId tenant, Table<S> table, Collection<UUID> ids, long revision) {
        String sql = """
                SELECT %s FROM unnest(?::uuid[]) AS wanted (id), LATERAL (
                    SELECT * FROM %s
                    WHERE tenant_id = ? AND id = wanted.id AND from_revision <= ?
                    ORDER BY from_revision DESC LIMIT 1) v
                """.formatted(COLUMNS, table.name());
        return jdbc.sql(sql).params(Literals.of(ids), tenant.value(), revision).query(mapper(table)).list().stream()
                .collect(Collectors.toMap(Version::id, version -> version));
    }

    <S extends Entity> Optional<Version<S>> named(TenantId tenant, Table<S> table, String key, long revision) {
        String sql = "SELECT " + COLUMNS + " FROM " + table.name()
                + " v WHERE tenant_id = ? AND name_key = ? AND from_revision <= ? AND to_revision > ? LIMIT 1";
        return jdbc.sql(sql)
                .params(tenant.value(), key, revision, revision)
                .query(mapper(table))
                .optional();
    }

    <S extends Entity> List<Column<Row<S>>> columns(TenantId tenant, Table<S> table) {
        String tenantId = tenant.value().toString();
        List<Column<Row<S>>> columns = new ArrayList<>(List.of(
                Column.of("tenant_id", "uuid", row -> tenantId),
                Column.of("id", "uuid", row -> row.version().id()),
                Column.of("from_revision", "bigint", row -> row.version().revision()),
                Column.of("to_revision", "bigint", Row::toRevision),
                Column.of("created_at", "timestamptz", row -> row.version().createdAt()),
                Column.of("changed_at", "timestamptz", row -> row.version().changedAt()),
                Column.of("superseded_at", "timestamptz", Row::supersededAt),
                Column.of("state", "text", row -> codec.write(row.version().state())),
                Column.of(
                        "withheld",
                        "text",
                        row -> row.version().withheld().isEmpty()
                                ? null
                                : codec.write(row.version().withheld()))));
        table.columns()
                .forEach(column -> columns.add(column.from(row -> row.version().state())));
        return columns;
    }
}
