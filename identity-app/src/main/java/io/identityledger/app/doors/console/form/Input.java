package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DurationText;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.validation.Finding;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One field of a form.
 *
 * @param name also the start of the field names in the API's errors that are shown beside it
 * @param type an input type or what to autocomplete, or "textarea", "select", "moment", "heading", or a collection whose names to offer
 * @param write puts what was typed into the request's body
 */
public record Input(
        String name,
        String label,
        String type,
        String initial,
        String hint,
        List<String> options,
        BiConsumer<ObjectNode, String> write) {
    private static final String AGAIN = "-again";

    /** For the body's field at this dotted path. Empty text is sent as null. */
    public static Input of(String name, String label, String type) {
        List<String> path = List.of(name.split("\\.", -1));
        return new Input(name, label, type, "", "", List.of(), (body, text) -> {
            ObjectNode parent = body;
            for (String step : path.subList(0, path.size() - 1)) {
                parent = parent.withObjectProperty(step);
            }
            parent.set(
                    path.get(path.size() - 1),
                    type.equals("checkbox")
                            ? Json.node(!text.isEmpty())
                            : text.isEmpty()
                                    ? body.nullNode()
                                    : type.equals("number") && text.matches("-?\\d{1,9}")
                                            ? Json.node(Integer.parseInt(text))
                                            : Json.node(text));
        });
    }

    public static Input text(String name, String label) {
        return of(name, label, "text");
    }

    /** A date, with a time of day that may be left out. */
    static Input time(String name, String label) {
        return of(name, label, "moment");
    }

    /** A length of time, in words or in ISO 8601. */
    static Input duration(String name, String label, JsonNode resource) {
        Input plain = text(name, label);
        return plain.starting(DurationText.of(
                        resource.at("/" + name.replace('.', '/')).asString("")))
                .writing((body, text) -> plain.write.accept(body, DurationText.iso(text)));
    }

    /** A list of users or roles, with a name or an id on each line. */
    static Input list(String name, String label) {
        return of(name, label, "textarea")
                .writing((body, text) -> body.set(
                        name,
                        Json.node(text.lines()
                                .map(String::strip)
                                .filter(line -> !line.isEmpty())
                                .toList())));
    }

    static Input heading(String label) {
        return apart("", label, "heading");
    }

    /** A password that cannot be read as it is typed, and so is asked for twice. */
    public static Stream<Input> newPassword(String name, String label, String hint) {
        return Stream.of(
                of(name, label, "new-password").hinting(hint), apart(name + AGAIN, label + " again", "new-password"));
    }

    /** An error for each password that was not typed the same twice. */
    public static List<Finding> mistyped(List<Input> inputs, PageVisit visit) {
        return inputs.stream()
                .map(Input::name)
                .filter(name -> name.endsWith(AGAIN) && !visit.param(name).equals(visit.param(name.replace(AGAIN, ""))))
                .map(name -> Finding.invalid(name, "confirmation.missing", "The two passwords differ"))
                .toList();
    }

    /** For a value that goes somewhere other than the body. */
    static Input apart(String name, String label, String type) {
        return of(name, label, type).writing((body, text) -> {});
    }

    /** Starts with the value that a resource has for it. */
    Input from(JsonNode resource, PageVisit visit) {
        JsonNode value = resource.at("/" + name.replace('.', '/'));
        if (value.isString() && type.equals("moment")) {
            String shown = shown(Instant.parse(value.stringValue()), visit);
            // What is shown may be rounded, or ambiguous where clocks go back.
            return starting(shown)
                    .writing((body, text) -> write.accept(body, text.equals(shown) ? value.stringValue() : text));
        }
        return starting(value.isBoolean() ? (value.booleanValue() ? "on" : "") : value.asString(""));
    }

    /** Midnight is shown as the date alone that would have given it. */
    private String shown(Instant instant, PageVisit visit) {
        LocalDate day = LocalDate.ofInstant(instant, visit.zone());
        return day.atStartOfDay(visit.zone()).toInstant().equals(instant)
                ? day.minusDays(name.matches(".*until|due") ? 1 : 0).toString()
                : visit.local(instant);
    }

    /** A one-line field would silently drop line breaks. */
    Input starting(String value) {
        return new Input(
                name,
                label,
                type.equals("text") && value.contains("\n") ? "textarea" : type,
                value,
                hint,
                options,
                write);
    }

    public Input hinting(String text) {
        return new Input(name, label, type, initial, text, options, write);
    }

    Input among(String... choices) {
        return new Input(name, label, "select", initial, hint, List.of(choices), write);
    }

    public Input writing(BiConsumer<ObjectNode, String> other) {
        return new Input(name, label, type, initial, hint, options, other);
    }

    public String typed(PageVisit visit) {
        return type.equals("moment") ? visit.time(name) : visit.param(name).replace("\r\n", "\n");
    }

    boolean isChanged(PageVisit visit) {
        return !typed(visit).equals(initial.replace("\r\n", "\n"));
    }

    public boolean owns(Finding error) {
        return error.field().equals(name)
                || error.field().startsWith(name + "[")
                || (error.field().isEmpty()
                        && (error.code().replace(".not-found", "s").equals(type)
                                || error.code().equals(name + ".not-found")));
    }

    public ObjectNode describe(String value, List<Finding> errors) {
        boolean picker = type.matches("users|groups|roles");
        boolean secret = type.endsWith("password");
        boolean isCredential = secret || type.equals("username");
        ObjectNode input = Json.object()
                .put("name", name)
                .put("label", label)
                .put("hint", hint)
                .put("value", secret ? "" : value)
                .put("type", secret ? "password" : picker || isCredential ? "text" : type)
                .put("autocomplete", isCredential ? type : picker ? "off" : "")
                .put("names", picker ? type : "");
        input.put(Set.of("textarea", "select", "checkbox", "moment", "heading").contains(type) ? type : "plain", true);
        if (type.equals("moment")) {
            input.put("value", value.replaceFirst("T.*", "")).put("timeOfDay", value.replaceFirst("[^T]*T?", ""));
        }
        options.forEach(option -> input.withArrayProperty("options")
                .addObject()
                .put("value", option)
                .put("selected", option.equals(value)));
        return input.put(
                "error",
                errors.stream()
                        .filter(this::owns)
                        .map(Finding::message)
                        .distinct()
                        .collect(Collectors.joining(". ")));
    }
}
