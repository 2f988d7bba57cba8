package io.identityledger.app.doors.console.render;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;

/** What the console calls people and things. */
public final class DisplayNames {
    private DisplayNames() {}

    /** What to call a user, group or role. */
    public static String name(JsonNode thing) {
        return thing.path("username")
                .asString(
                        thing.path("name").isString()
                                ? thing.path("name").asString()
                                : withheldName(
                                        thing.path("id").asString(""),
                                        thing.at("/withheld/0/cause").asString("withheld")));
    }

    public static String actor(JsonNode actor) {
        return switch (actor.path("type").asString()) {
            case "operator" -> "The operator";
            case "system" -> "The service";
            case "api-key" -> "The key " + actor.path("name").asString("");
            default -> actor.path("name").asString(withheldName(actor.path("id").asString(""), "forgotten"));
        };
    }

    /** The same, in the middle of a sentence. */
    public static String agent(JsonNode actor) {
        return actor.path("type").asString("").equals("user") ? actor(actor) : StringUtils.uncapitalize(actor(actor));
    }

    /** What things are called now, each asked for once. */
    public static BiFunction<String, String, @Nullable String> current(PageVisit visit) {
        Map<String, Optional<String>> known = new HashMap<>();
        return (collection, id) -> known.computeIfAbsent(
                        id, unused -> PageVisit.ifThere(() -> name(visit.readNow("/" + collection + "/" + id))))
                .orElse(null);
    }

    static String withheldName(String id, String cause) {
        return "(" + cause + " …" + id.substring(Math.max(0, id.length() - 6)) + ")";
    }
}
