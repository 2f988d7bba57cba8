package io.identityledger.projections.version;

import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Lookup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Finds versions of many entities, each at a revision of its own, with one query for each table. */
public final class PastVersions {
    private record Sought(UUID id, long revision) {}

    private final VersionStore store;
    private final TenantId tenant;
    private final Map<Table<?>, Lookup<Sought, Optional<Version<?>>>> tables = new HashMap<>();

    public PastVersions(VersionStore store, TenantId tenant) {
        this.store = store;
        this.tenant = tenant;
    }

    public void expect(Table<?> table, UUID id, long revision) {
        lookup(table).expect(new Sought(id, revision));
    }

    /** The last version up to the revision, even of a deleted entity. */
    public Optional<Version<?>> at(Table<?> table, UUID id, long revision) {
        return lookup(table).get(new Sought(id, revision));
    }

    private Lookup<Sought, Optional<Version<?>>> lookup(Table<?> table) {
        return tables.computeIfAbsent(
                table, unused -> new Lookup<>(sought -> load(table, List.copyOf(sought)), Optional::empty));
    }

    private Map<Sought, Optional<Version<?>>> load(Table<?> table, List<Sought> sought) {
        String sql = """
                SELECT wanted.place, %s FROM unnest(?::uuid[], ?::bigint[]) WITH ORDINALITY AS wanted (id, revision, place), LATERAL (
                    SELECT * FROM %s WHERE tenant_id = ? AND id = wanted.id AND from_revision <= wanted.revision
                    ORDER BY from_revision DESC LIMIT 1) v
                """.formatted(VersionStore.COLUMNS, table.name());
        Map<Sought, Optional<Version<?>>> found = new HashMap<>();
        store.jdbc()
                .sql(sql)
                .params(
                        Literals.of(sought.stream().map(Sought::id).toList()),
                        Literals.of(sought.stream().map(Sought::revision).toList()),
                        tenant.value())
                .query(row -> {
                    found.put(
                            sought.get(row.getInt("place") - 1),
                            Optional.of(store.mapper(table).mapRow(row, 0)));
                });
        return found;
    }
}
