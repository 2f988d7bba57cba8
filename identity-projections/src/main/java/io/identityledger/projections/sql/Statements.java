package io.identityledger.projections.sql;

import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.springframework.jdbc.core.JdbcTemplate;

/** Collects writes and sends them to the server together. They run in the order they were added. */
public sealed class Statements permits RowsAhead {

    private final StringJoiner sql = new StringJoiner(";\n");
    private final List<Object> parameters = new ArrayList<>();

    public void add(String statement, Object... values) {
        sql.add(statement);
        Collections.addAll(parameters, values);
    }

    /** One statement whatever the number of rows, so it is planned once. */
    public <R> void insert(String table, List<Column<R>> columns, Collection<R> rows) {
        addWithRows("INSERT INTO " + table + " (" + new Rows<>(columns, rows).names() + ") %s", columns, rows);
    }

    /** Adds a statement in which {@code %s} stands for a SELECT that yields the rows. */
    public <R> void withRows(String statement, List<Column<R>> columns, Collection<R> rows) {
        addWithRows(statement, columns, rows);
    }

    private <R> void addWithRows(String statement, List<Column<R>> columns, Collection<R> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Rows<R> given = new Rows<>(columns, rows);
        sql.add(statement.replace("%s", given.select()));
        parameters.addAll(given.parameters());
    }

    public void execute(JdbcTemplate jdbc) {
        if (sql.length() == 0) {
            return;
        }
        jdbc.execute(sql.toString(), (PreparedStatement statement) -> {
            for (int i = 0; i < parameters.size(); i++) {
                statement.setObject(i + 1, parameters.get(i));
            }
            return statement.execute();
        });
    }
}
