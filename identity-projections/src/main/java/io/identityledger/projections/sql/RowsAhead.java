package io.identityledger.projections.sql;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A forecast's writes. New rows go to the tables' twins, and the rest of its database transaction sees them as if they
 * were stored. Everything else is left out: the views end the versions that are superseded, and no read needs the rest.
 */
public final class RowsAhead extends Statements {
    private final Set<String> tables = new LinkedHashSet<>();

    @Override
    public <R> void insert(String table, List<Column<R>> columns, Collection<R> rows) {
        if (!rows.isEmpty()) {
            tables.add(table);
            super.insert(table + "_ahead", columns, rows);
        }
    }

    @Override
    public void add(String statement, Object... values) {}

    @Override
    public <R> void withRows(String statement, List<Column<R>> columns, Collection<R> rows) {}

    @Override
    public void execute(JdbcTemplate jdbc) {
        if (!tables.isEmpty()) {
            super.add("CALL show_rows_ahead(?::text[])", Literals.of(tables));
            // A plan that was made before a view hid its table would go on reading the table.
            super.add("DISCARD PLANS");
        }
        super.execute(jdbc);
    }
}
