package io.identityledger.projections.sql;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Any number of rows as a query with one array parameter for each column, so that its plan is made once. */
public record Rows<R>(List<Column<R>> columns, Collection<R> rows) {
    public String names() {
        return join(Column::name);
    }

    public String select() {
        return "SELECT " + join(column -> column.name() + "::" + column.type()) + " FROM unnest("
                + join(column -> "?::text[]") + ") AS given (" + names() + ")";
    }

    public List<Object> parameters() {
        return columns.stream()
                .<Object>map(column -> rows.stream().map(column::literal).toArray(String[]::new))
                .toList();
    }

    private String join(Function<Column<R>, String> part) {
        return columns.stream().map(part).collect(Collectors.joining(", "));
    }
}
