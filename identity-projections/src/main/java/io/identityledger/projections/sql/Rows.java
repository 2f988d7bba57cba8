package io.identityledger.projections.sql;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Any number of rows as a query with one array parameter for each column, so that its plan is made once. */
public record Rows<R>(List<Column<R>> columns, Collection<R> rows) {
    private static final int WORTH_SEVERAL_CORES = 200;

    public String names() {
        return join(Column::name);
    }

    public String select() {
        return "SELECT " + join(column -> "unnest(?::text[])::" + column.type() + " AS " + column.name());
    }

    public List<Object> parameters() {
        return (rows.size() < WORTH_SEVERAL_CORES ? columns.stream() : columns.parallelStream())
                .<Object>map(column -> rows.stream().map(column::literal).toArray(String[]::new))
                .toList();
    }

    private String join(Function<Column<R>, String> part) {
        return columns.stream().map(part).collect(Collectors.joining(", "));
    }
}
