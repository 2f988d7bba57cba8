package io.identityledger.app.api;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.json.Json;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** How a listing's items are laid out as CSV. */
public record Sheet<T>(List<String> header, Function<T, Stream<Sheet.Line>> lines) {
    /** A spreadsheet would run a cell that starts so. The apostrophes make {@link #plain} an exact inverse. */
    private static final Pattern FORMULA = Pattern.compile("'*[\\s\\p{Z}]*[-=+@＝＋－＠].*|'*[\\t\\r].*", Pattern.DOTALL);

    public record Line(List<String> cells) {
        public static Line of(@Nullable Object... values) {
            return new Line(Arrays.stream(values).map(Sheet::cell).toList());
        }
    }

    public static <T> Sheet<T> of(String header, Function<T, Stream<Line>> lines) {
        return new Sheet<>(List.of(header.split(",", -1)), lines);
    }

    /** The text that was in a cell before it was guarded. */
    public static String plain(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static String cell(@Nullable Object value) {
        JsonNode json = Json.node(requireNonNullElse(value, ""));
        String text = json.isContainer() ? (json.isEmpty() ? "" : json.toString()) : json.asString("");
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
