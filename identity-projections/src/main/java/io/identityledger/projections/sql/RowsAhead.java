package io.identityledger.projections.sql;

import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A forecast's writes. New rows go to temporary twins of the tables, and the rest of its database transaction sees them as if
 * they were stored. Everything else is left out: the views end the versions that are superseded, and no read needs the rest.
 */
public final class RowsAhead extends Statements {
    private boolean hasRows;

    @Override
    public <R> void insert(String table, List<Column<R>> columns, Collection<R> rows) {
        if (!rows.isEmpty()) {
            hasRows = true;
            super.add("CALL open_twin(?)", table);
            super.insert("pg_temp." + table + "_ahead", columns, rows);
            super.add("CALL index_twin(?)", table);
        }
    }

    @Override
    public void add(String statement, Object... values) {}

    @Override
    public <R> void withRows(String statement, List<Column<R>> columns, Collection<R> rows) {}

    @Override
    public void execute(JdbcTemplate jdbc) {
        if (hasRows) {
            // An earlier plan would go on reading a table that a view now hides, or a twin as if it were still small.
            super.add("DISCARD PLANS");
        }
        super.execute(jdbc);
    }
}
