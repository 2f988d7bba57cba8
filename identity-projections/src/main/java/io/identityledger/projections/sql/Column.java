package io.identityledger.projections.sql;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column and how to get its value from a row object. Values travel as text and are cast by the server. */
public record Column<R>(String name, String type, Function<R, @Nullable Object> source) {

    public static <R> Column<R> of(String name, String type, Function<R, @Nullable Object> source) {
        return new Column<>(name, type, source);
    }

    /** The same column, for rows that contain an {@code R}. */
    public <W> Column<W> from(Function<W, R> unwrap) {
        return new Column<>(name, type, row -> source.apply(unwrap.apply(row)));
    }

    @Nullable
    String literal(R row) {
        Object value = source.apply(row);
        return value == null ? null : Literals.of(value);
    }
}
