package io.identityledger.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** Every row of every table, as the text that a database dump would hold. */
public record Dump(String text) {
    public static Dump of(Node node) {
        return new Dump(
                node
                        .sql("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")
                        .query(String.class)
                        .list()
                        .stream()
                        .flatMap(table ->
                                node.sql("SELECT t::text FROM " + table + " t").query(String.class).list().stream())
                        .collect(Collectors.joining("\n")));
    }

    /** In any case, as text or as hex. */
    public boolean holds(String value) {
        return text.toLowerCase(Locale.ROOT).contains(value.toLowerCase(Locale.ROOT))
                || text.contains(HexFormat.of().formatHex(value.getBytes(UTF_8)));
    }
}
