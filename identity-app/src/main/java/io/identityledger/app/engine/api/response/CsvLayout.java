package io.identityledger.app.engine.api.response;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.model.Withheld;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** How a listing's items are laid out as CSV. */
public record CsvLayout<T>(List<String> header, Function<T, Stream<CsvLayout.Row>> rows) {
    /** A spreadsheet would run a cell that starts so. The apostrophes make {@link #plain} an exact inverse. */
    private static final Pattern FORMULA = Pattern.compile("'*[\\s\\p{Z}]*[-=+@＝＋－＠].*|'*[\\t\\r].*", Pattern.DOTALL);

    public record Row(List<String> cells) {
        public static Row of(@Nullable Object... values) {
            return new Row(Arrays.stream(values).map(CsvLayout::cell).toList());
        }

        /** Rows that are made from one start share its text. */
        public Row and(@Nullable Object... values) {
            return new Row(
                    Stream.concat(cells.stream(), of(values).cells.stream()).toList());
        }
    }

    public static <T> CsvLayout<T> of(String header, Function<T, Stream<Row>> rows) {
        return new CsvLayout<>(List.of(header.split(",", -1)), rows);
    }

    public <S> CsvLayout<S> from(Function<S, T> item) {
        return new CsvLayout<>(header, item.andThen(rows));
    }

    /** Writes the header. The byte order mark is how Excel knows UTF-8. */
    public CSVPrinter begin(OutputStream out) throws IOException {
        CSVPrinter printer = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, UTF_8)).append('\uFEFF'), CSVFormat.RFC4180);
        printer.printRecord(header);
        return printer;
    }

    /** The text that was in a cell before it was guarded. */
    public static String plain(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** A value that is gone is shown by its cause, such as "erased", so that it cannot pass for one never given. */
    public static String valueOrCause(@Nullable Object value, String field, @Nullable List<Withheld> withheld) {
        return value != null
                ? value.toString()
                : Stream.ofNullable(withheld)
                        .flatMap(List::stream)
                        .filter(gone -> gone.field().equals(field))
                        .map(gone -> Json.name(gone.cause()))
                        .findAny()
                        .orElse("");
    }

    private static String cell(@Nullable Object value) {
        JsonNode json = Json.node(requireNonNullElse(value, ""));
        String text = json.isContainer() ? (json.isEmpty() ? "" : json.toString()) : json.asString("");
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
