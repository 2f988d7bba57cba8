package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The lists of users, groups and roles. */
@RestController
@RequestMapping("/console/t/{tenant}")
final class ListPages {
    static final String FACTOR = "hasSecondFactor";
    static final String PAGE = "50";

    private final PageRenderer pages;

    ListPages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping({"/users", "/groups", "/roles"})
    ResponseEntity<String> list(PageVisit visit) {
        String collection = visit.request().getRequestURI().replaceFirst(".*/", "");
        ObjectNode list = visit.paged(
                visit.read(
                        "/" + collection,
                        "q",
                        visit.param("q"),
                        "enabled",
                        visit.param("enabled"),
                        FACTOR,
                        visit.param(FACTOR),
                        "limit",
                        PAGE,
                        "cursor",
                        visit.param("cursor")),
                "cursor");
        list.required("items").forEach(item -> summarise((ObjectNode) item));
        ObjectNode model = Json.object()
                .put("q", visit.param("q"))
                .put("collection", collection)
                .put("noun", collection.substring(0, collection.length() - 1))
                .put("ofUsers", collection.equals("users"))
                .set("list", list);
        model.put(
                        "csv",
                        visit.csv(
                                "/" + collection,
                                "q",
                                visit.param("q"),
                                "enabled",
                                visit.param("enabled"),
                                FACTOR,
                                visit.param(FACTOR),
                                "asOf",
                                visit.moment()))
                .put("filtered", !(visit.param("q") + visit.param("enabled") + visit.param(FACTOR)).isEmpty())
                .set("factorChoices", factorChoices(visit))
                .set("statuses", Choices.of(visit.param("enabled"), "", "Any", "true", "Enabled", "false", "Disabled"));
        return pages.show(visit, "list", StringUtils.capitalize(collection), model);
    }

    /** Names to offer while one is being typed. */
    @GetMapping("/names/{collection:users|groups|roles}")
    ResponseEntity<String> names(PageVisit visit, @PathVariable String collection) {
        ObjectNode model = Json.object();
        visit.readNow("/" + collection, "q", visit.param("q"), "limit", "10")
                .required("items")
                .forEach(item -> model.withArrayProperty("options")
                        .addObject()
                        .put("value", DisplayNames.name(item))
                        .put("label", item.path("displayName").asString("")));
        return pages.fragment(visit, "options", model);
    }

    static JsonNode factorChoices(PageVisit visit) {
        return Choices.of(visit.param(FACTOR), "", "Any", "true", "Has one", "false", "Has none");
    }

    static ObjectNode summarise(ObjectNode thing) {
        String fullName = Stream.of("givenName", "familyName")
                .map(part -> thing.path("name").path(part).asString(""))
                .collect(Collectors.joining(" "))
                .strip();
        String shown = thing.path("displayName").asString(fullName);
        thing.path("attributes")
                .forEachEntry((name, value) -> thing.withArrayProperty("facts")
                        .addObject()
                        .put("name", name)
                        .set("value", value));
        return thing.put("label", DisplayNames.name(thing))
                .put("fullName", shown)
                .put("title", shown.isBlank() ? DisplayNames.name(thing) : shown)
                .put("email", thing.at("/emails/0/value").asString(""));
    }
}
