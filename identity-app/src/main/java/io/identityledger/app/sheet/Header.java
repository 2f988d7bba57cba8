package io.identityledger.app.sheet;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.roster.Entry;
import io.identityledger.app.roster.ImportOptions;
import io.identityledger.app.roster.Roster;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.Folding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row read as the names of the columns. */
record Header(Grid.Row row, List<Header.Column> columns, Set<Field> fields, Entry.Naming naming) {
    private static final Pattern BRACKETED = Pattern.compile("\\[(\\w+)]");
    private static final Pattern REMARK =
            Pattern.compile("(?i)\\[(required|read only|upload only)]|\\((required|optional)\\)");

    /** Attributes that SCIM also knows keep its spelling. */
    private static final List<String> SPELLINGS =
            List.of("employeeNumber", "costCenter", "nickName", "userType", "preferredLanguage", "profileUrl");

    /** @param attribute the attribute that it is kept as, if any */
    record Column(
            int index, String header, Field field, @Nullable String attribute) {
        Roster.ColumnUse use() {
            return new Roster.ColumnUse(
                    header,
                    field == Field.ATTRIBUTE
                            ? "attributes." + attribute
                            : field.title() + (attribute == null ? "" : " and attributes." + attribute));
        }
    }

    static Header of(Grid.Row row, ImportOptions options) {
        List<String> names = row.cells().stream().map(Header::name).toList();
        boolean ownExport = names.containsAll(List.of("id", "username", "details", "until"));
        Map<String, Field> mapped = mapped(options);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String header = Cells.trimmed(row.cell(i)).replaceAll("\\p{Cc}", " ");
            String name = names.get(i);
            Field field = ownExport && name.equals("id")
                    ? Field.ID
                    : ownExport && name.equals("details")
                            ? Field.DETAILS
                            : Field.known(name)
                                    .filter(known -> !mapped.containsValue(known)
                                            && names.stream()
                                                    .noneMatch(other -> known.rank(other) >= 0
                                                            && known.rank(other) < known.rank(name)
                                                            && !mapped.containsKey(other)))
                                    .orElse(
                                            name.isEmpty()
                                                            || name.matches(
                                                                    ".*(password|passwort|passwd|pwd|secret|kennwort|motdepasse|contrasena|wachtwoord|parola|sifre|passphrase).*|pass|pin|pw")
                                                    ? Field.IGNORE
                                                    : Field.ATTRIBUTE);
            field = mapped.getOrDefault(name, field);
            columns.add(new Column(
                    i,
                    header,
                    field,
                    field == Field.ATTRIBUTE || (field == Field.EXTERNAL_ID && name.startsWith("employee"))
                            ? attribute(header, name)
                            : null));
        }
        Set<Field> fields = columns.stream().map(Column::field).collect(Collectors.toSet());
        boolean bareId = columns.stream()
                        .anyMatch(column -> column.field == Field.EXTERNAL_ID && column.header.equalsIgnoreCase("id"))
                && !names.contains("userprincipalname");
        return new Header(
                row,
                columns,
                fields,
                !fields.contains(Field.USERNAME)
                        ? Entry.Naming.EMAIL
                        : bareId ? Entry.Naming.MUST_MATCH : Entry.Naming.RENAMES);
    }

    /** How much it looks like a header: not at all unless it says who each row is. */
    long score() {
        return has(Field.USERNAME) || has(Field.EMAIL) || has(Field.EXTERNAL_ID)
                ? columns.stream()
                        .filter(column -> column.field != Field.ATTRIBUTE && column.field != Field.IGNORE)
                        .count()
                : 0;
    }

    /** In any case and order. */
    boolean isRepeatedBy(Grid.Row other) {
        return other.cells().stream()
                .allMatch(cell -> cell.isBlank()
                        || columns.stream().anyMatch(column -> column.header.equalsIgnoreCase(cell.strip())));
    }

    boolean has(Field field) {
        return fields.contains(field);
    }

    void requireUnambiguous(ImportOptions options) {
        Set<String> uses = new HashSet<>();
        for (Column column : columns) {
            if (column.field != Field.IGNORE && !uses.add(column.use().readAs())) {
                throw Refusal.Kind.INVALID.at(
                        "map",
                        "import.header",
                        "Two columns would both be read as " + column.use().readAs()
                                + "; rename one, or map it to something else");
            }
        }
        for (String name : mapped(options).keySet()) {
            if (row.cells().stream().map(Header::name).noneMatch(name::equals)) {
                throw Refusal.Kind.INVALID.at(
                        "map", "import.header", "The header on line " + row.number() + " has no column " + name);
            }
        }
    }

    private static Map<String, Field> mapped(ImportOptions options) {
        Map<String, Field> mapped = new HashMap<>();
        List<Field> offered = Arrays.stream(Field.values())
                .filter(field -> !Set.of(Field.ID, Field.DETAILS, Field.PASSWORD_HASH_FUNCTION)
                        .contains(field))
                .toList();
        requireNonNullElse(options.map(), Attributes.NONE)
                .value()
                .forEach((header, target) -> mapped.put(
                        name(header),
                        offered.stream()
                                .filter(field -> field.title().equalsIgnoreCase(target))
                                .findAny()
                                .orElseThrow(() -> Refusal.Kind.MALFORMED.at(
                                        "map." + header,
                                        "import.header",
                                        "Must be one of "
                                                + offered.stream()
                                                        .map(Field::title)
                                                        .collect(Collectors.joining(", "))))));
        return mapped;
    }

    /**
     * Entra gives a column's true name in brackets, except that its "Block sign in" means the opposite of that name.
     */
    private static String name(String header) {
        String name = Folding.searchable(plain(header)).replaceAll("[^\\p{L}\\p{N}]", "");
        return Folding.searchable(header).startsWith("block sign") ? "blocksignin" : name;
    }

    private static String plain(String header) {
        String unremarked = REMARK.matcher(header).replaceAll("");
        Matcher bracketed = BRACKETED.matcher(unremarked);
        return bracketed.find() ? bracketed.group(1) : unremarked;
    }

    /** In lower case, so that a header's case makes no other attribute. */
    private static String attribute(String header, String name) {
        return SPELLINGS.stream()
                .filter(name::equalsIgnoreCase)
                .findAny()
                .orElseGet(() ->
                        Cells.trimmed(plain(header)).toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " "));
    }
}
