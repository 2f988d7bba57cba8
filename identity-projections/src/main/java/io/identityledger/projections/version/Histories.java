package io.identityledger.projections.version;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Entity;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Rows;
import io.identityledger.projections.sql.Statements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The rows that one table should hold for a range of ids, folded afresh from the log, against those it does hold. */
public final class Histories<S extends Entity> {
    private final VersionStore store;
    private final TenantId tenant;
    private final Table<S> table;
    private final IdRange range;
    private final Map<UUID, List<Version<S>>> byId = new LinkedHashMap<>();

    public Histories(VersionStore store, TenantId tenant, Table<S> table, IdRange range) {
        this.store = store;
        this.tenant = tenant;
        this.table = table;
        this.range = range;
    }

    public Table<S> table() {
        return table;
    }

    public void add(Recorded recorded) {
        List<Version<S>> history =
                byId.computeIfAbsent(recorded.event().subject().value(), id -> new ArrayList<>());
        table.extend(history, history.isEmpty() ? null : history.get(history.size() - 1), recorded);
    }

    /** The entities with a row that is missing, wrong in any column, or should not be there. */
    public List<UUID> differing() {
        return anyStored() ? unmatched() : List.copyOf(byId.keySet());
    }

    private boolean anyStored() {
        return store.jdbc()
                .sql("SELECT EXISTS (SELECT " + stored() + ")")
                .params(bounds())
                .query(Boolean.class)
                .single();
    }

    private List<UUID> unmatched() {
        Rows<Row<S>> expected = rows(byId.keySet());
        String sql = """
                SELECT DISTINCT id FROM (
                    SELECT id FROM (SELECT 1 AS side, * FROM (%1$s) expected UNION ALL SELECT -1, %2$s %3$s) both_sides
                    GROUP BY %2$s HAVING sum(side) <> 0) unmatched
                """.formatted(expected.select(), expected.names(), stored());
        return store.jdbc()
                .sql(sql)
                .params(expected.parameters())
                .params(bounds())
                .query((row, index) -> row.getObject("id", UUID.class))
                .list();
    }

    /** Adds the statements that put the stored rows right, and returns how many entities they concern. */
    public int mend(Statements statements) {
        boolean anyStored = anyStored();
        List<UUID> wrong = anyStored ? unmatched() : List.copyOf(byId.keySet());
        if (anyStored && !wrong.isEmpty()) {
            statements.add(
                    "DELETE " + stored() + " AND id = ANY (?::uuid[])",
                    tenant.value(),
                    range.first(),
                    range.last(),
                    Literals.of(wrong));
        }
        Rows<Row<S>> right = rows(wrong);
        statements.insert(table.name(), right.columns(), right.rows());
        return wrong.size();
    }

    private String stored() {
        return "FROM " + table.name() + " WHERE tenant_id = ? AND id BETWEEN ? AND ?";
    }

    private List<Object> bounds() {
        return List.of(tenant.value(), range.first(), range.last());
    }

    private Rows<Row<S>> rows(Collection<UUID> ids) {
        return new Rows<>(
                store.columns(tenant, table),
                ids.stream()
                        .flatMap(id -> Row.of(byId.getOrDefault(id, List.of())).stream())
                        .toList());
    }
}
