package io.identityledger.app.doors.console.render;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.identityledger.app.engine.api.request.Uris;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Router;
import io.identityledger.app.engine.log.chain.EventTypes;
import io.identityledger.app.engine.log.chain.UnsealedEvent;
import io.identityledger.app.platform.json.BundledFiles;
import io.identityledger.app.platform.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Puts the API's changes and differences into plain sentences. A sentence is a list of parts, some of which are links.
 */
public final class Sentences {
    private static final JsonNode DIFFERENCES = Json.readObject(BundledFiles.text("/console/differences.json"));
    private static final Pattern PART = Pattern.compile("\\{(\\w+)}|[^{]+");
    private static final int MOST_IN_A_WHOLE_CHANGE = 2000;
    public static final int EVENTS_SHOWN = 6;
    public static final int COMMANDS_SHOWN = 4;

    private Sentences() {}

    /** Adds the sentences to a change of the audit trail. */
    public static ObjectNode change(ObjectNode change, boolean whole, PageVisit visit) {
        List<JsonNode> events = change.path("events")
                .valueStream()
                .filter(event -> !event.path("type").asString().contains("scheduled-change.applied")
                        || change.path("events").size() == 1)
                .toList();
        explained(change)
                .put("by", DisplayNames.actor(change.required("actor")))
                .put("further", !whole && events.size() > EVENTS_SHOWN);
        change.put(
                "door",
                Map.of(
                                "api",
                                "the API",
                                "scim",
                                "SCIM",
                                "import",
                                "an import",
                                "console",
                                "the console",
                                "login",
                                "the login pages",
                                "schedule",
                                "a scheduled change",
                                "rule",
                                "a group's rule",
                                "review",
                                "a review's closing",
                                "inactivity",
                                "the inactivity setting")
                        .getOrDefault(change.at("/origin/door").asString(), "the demo"));
        change.put(
                "idle",
                change.path("eventCount").asInt(0) == 1
                        && change.at("/events/0/type").asString("").contains("scheduled-change.applied"));
        change.path("context")
                .forEachEntry((key, value) -> change.withArrayProperty("tags").add(key + ": " + value.asString()));
        change.putArray("events")
                .addAll(events.stream()
                        .limit(whole ? MOST_IN_A_WHOLE_CHANGE : EVENTS_SHOWN)
                        .map(event -> event((ObjectNode) event, whole, visit))
                        .toList());
        return change;
    }

    public static ObjectNode difference(ObjectNode item) {
        ObjectNode data = Json.object()
                .setAll(item)
                .set("holder", item.path("member"))
                .set(item.path("kind").asString() + "Id", item.required("id"));
        if (item.has("permission")) {
            data.put("permission", PermissionText.of(item.get("permission")));
        }
        sentence(
                item,
                DIFFERENCES
                        .path(item.path("kind").asString() + "."
                                + item.path("change").asString())
                        .asString(""),
                data,
                id -> item.path("names").path(id).stringValue(null));
        return fields(item, item.path("change").asString().equals("changed"));
    }

    /** Says why there is no reason, where one was given. */
    public static ObjectNode explained(ObjectNode act) {
        act.path("withheld")
                .valueStream()
                .filter(value -> value.path("field").asString().equals("reason"))
                .forEach(value -> act.set("reasonGone", value.get("cause")));
        return act;
    }

    /**
     * Adds the sentences for the first commands of a scheduled change.
     *
     * @param names finds what an id of a collection is called
     */
    public static ObjectNode planned(
            ObjectNode target,
            JsonNode commands,
            int most,
            PageVisit visit,
            BiFunction<String, String, @Nullable String> names) {
        Map<String, String> created = new HashMap<>();
        commands.forEach(
                command -> created.put(command.at("/body/id").asString(""), DisplayNames.name(command.path("body"))));
        target.put("furtherCommands", commands.size() > most ? String.valueOf(commands.size() - most) : "")
                .putArray("planned")
                .addAll(commands.valueStream()
                        .limit(most)
                        .map(command -> command(
                                (ObjectNode) command,
                                visit.router(),
                                (collection, id) -> requireNonNullElseGet(
                                        names.apply(collection, id),
                                        () -> created.getOrDefault(id, DisplayNames.withheldName(id, "not there")))))
                        .toList());
        return target;
    }

    private static ObjectNode command(
            ObjectNode command, Router router, BiFunction<String, String, @Nullable String> names) {
        List<String> path = Uris.path(command.required("path").asString());
        List<String> whole =
                Stream.concat(Stream.of("v1", "tenants", "any"), path.stream()).toList();
        Route route = router.find(command.required("method").asString(), whole).orElseThrow();
        ObjectNode data = Json.object();
        Map<String, String> collections = new HashMap<>();
        for (int i = 0; i + 1 < path.size(); i += 2) {
            collections.put(path.get(i + 1), path.get(i));
            String kind = path.get(i).substring(0, path.get(i).length() - 1);
            if (i == 0) {
                data.put(kind + "Id", path.get(1));
            } else {
                data.putObject("member").put("type", kind).put("id", path.get(i + 1));
            }
        }
        data.put(
                "name",
                command.at("/body/username").asString(command.at("/body/name").asString("(withheld)")));
        data.put(
                "fields",
                command.path("body").isEmpty()
                        ? "details"
                        : String.join(", ", command.path("body").propertyNames()));
        Stream.of("from", "until")
                .forEach(end -> command.put(
                        end,
                        command.at("/body/enablement/" + end)
                                .stringValue(command.at("/body/" + end).stringValue(""))));
        return sentence(
                command,
                ((Handler.Command) route.handler()).sentence(),
                data,
                id -> names.apply(requireNonNull(collections.get(id)), id));
    }

    private static ObjectNode event(ObjectNode event, boolean whole, PageVisit visit) {
        String type = UnsealedEvent.storedName(event.required("type").asString());
        sentence(
                event,
                EventTypes.of(EventTypes.named(type)).sentence(),
                event.required("data"),
                id -> event.path("names").path(id).stringValue(null));
        if (type.startsWith("scheduled-change.")) {
            planned(
                            event,
                            event.at("/data/commands"),
                            whole ? MOST_IN_A_WHOLE_CHANGE : COMMANDS_SHOWN,
                            visit,
                            (collection, id) -> event.path("names").path(id).stringValue(null))
                    .set("schedule", event.get("subject"));
        }
        if (type.matches("access-request.*|review-item.*")) {
            event.set(
                    "reason",
                    event.at("/data/comment").isString() ? event.at("/data/comment") : event.at("/data/reason"));
        }
        return fields(event, whole || type.matches(".*(-changed|renamed|described|redefined|added|granted)"));
    }

    private static ObjectNode sentence(
            ObjectNode target, String template, JsonNode data, Function<String, @Nullable String> names) {
        ArrayNode parts = target.putArray("sentence");
        PART.matcher(template).results().forEach(part -> {
            String slot = part.group(1);
            JsonNode member = data.has("member") ? data.path("member") : data.path("holder");
            String kind = "member".equals(slot)
                    ? member.path("type").asString("")
                    : "container".equals(slot) ? (data.has("roleId") ? "role" : "group") : slot;
            if (kind == null || !kind.matches("user|group|role|client|separation|review")) {
                parts.addObject()
                        .put(
                                "text",
                                slot == null
                                        ? part.group()
                                        : slot.equals("duration")
                                                ? DurationText.of(
                                                        data.path(slot).asString(""))
                                                : data.path(slot).asString(""))
                        .put("time", slot != null && slot.endsWith("At"));
                return;
            }
            String id = ("member".equals(slot)
                            ? member.path("id")
                            : data.path(kind.equals("client") && data.has("id") ? "id" : kind + "Id"))
                    .asString("");
            parts.addObject()
                    .put("text", requireNonNullElse(names.apply(id), DisplayNames.withheldName(id, "forgotten")))
                    .put("address", "/" + kind + "s/" + id);
        });
        return target;
    }

    private static ObjectNode fields(ObjectNode target, boolean shown) {
        List<ObjectNode> rows = target.path("fields")
                .valueStream()
                .filter(field -> shown)
                .map(field -> Json.object()
                        .put("field", field.path("field").asString())
                        .put(
                                "dated",
                                field.path("field").asString().matches("(enablement\\.)?(from|until)|effectiveAt"))
                        .put("before", plain(field.path("before")))
                        .put("after", plain(field.path("after"))))
                .toList();
        target.putArray("fields").addAll(rows);
        return target;
    }

    private static String plain(JsonNode value) {
        if (value.has("resource") && value.has("action")) {
            return PermissionText.of(value);
        }
        if (value.isObject()) {
            return value.has("value")
                    ? plain(value.get("value"))
                    : value.valueStream()
                            .filter(JsonNode::isString)
                            .map(Sentences::plain)
                            .collect(Collectors.joining(" "));
        }
        return value.isArray()
                ? value.valueStream().map(Sentences::plain).collect(Collectors.joining(", "))
                : value.asString("");
    }
}
