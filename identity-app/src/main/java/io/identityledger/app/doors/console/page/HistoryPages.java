package io.identityledger.app.doors.console.page;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.Sentences;
import io.identityledger.app.doors.http.Responses;
import io.identityledger.app.engine.api.request.Body;
import io.identityledger.app.engine.api.request.Uris;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.validation.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/console/t/{tenant}")
final class HistoryPages {
    private final PageRenderer pages;

    HistoryPages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping({"", "/"})
    ResponseEntity<String> overview(PageVisit visit) {
        if (!visit.caller().has(Scope.AUDIT)) {
            return PageRenderer.redirect(visit.base() + "/me");
        }
        ObjectNode model = Json.object()
                .set("roles", visit.read("/roles", "limit", "24"))
                .set("changes", changes(visit, "limit", "6"))
                .set("scheduled", SchedulePages.scheduled(visit, "status", "pending", "limit", "5"));
        return pages.show(
                visit,
                "overview",
                "Overview",
                model.put(
                        "empty",
                        visit.readNow("/users", "limit", "2").required("items").size() < 2));
    }

    @GetMapping("/audit")
    ResponseEntity<String> trail(PageVisit visit) {
        ObjectNode model = Json.object();
        List<String> filters = Stream.of("subject", "actor", "type", "from", "to")
                .flatMap(name -> Stream.of(name, visit.param(name)))
                .toList();
        Stream.of("subject", "actor", "from", "to").forEach(name -> model.put(name, visit.param(name)));
        Stream.of(
                        "user",
                        "group",
                        "role",
                        "membership",
                        "assignment",
                        "scheduled-change",
                        "invitation",
                        "api-key",
                        "webhook",
                        "tenant")
                .forEach(type -> model.withArrayProperty("types")
                        .addObject()
                        .put("value", type)
                        .put(
                                "label",
                                StringUtils.capitalize(type.replace('-', ' ')).replace("Api", "API"))
                        .put("selected", type.equals(visit.param("type"))));

        FilterAnswer.put(
                visit,
                model,
                "changes",
                () -> visit.paged(
                        changes(
                                visit,
                                Stream.concat(
                                                filters.stream(),
                                                Stream.of("limit", "25", "cursor", visit.param("cursor")))
                                        .toArray(String[]::new)),
                        "cursor"));
        return pages.show(
                visit, "audit", "Audit trail", model.put("csv", visit.csv("/changes", filters.toArray(String[]::new))));
    }

    @GetMapping("/audit/{revision}")
    ResponseEntity<String> change(PageVisit visit, @PathVariable String revision) {
        return pages.show(
                visit,
                "change",
                "Revision " + revision,
                Sentences.change(visit.readNow("/changes/" + PageVisit.escaped(revision)), true, visit));
    }

    @PostMapping("/audit")
    ResponseEntity<String> verify(PageVisit visit) {
        ObjectNode model = Json.object();
        FilterAnswer.put(
                visit,
                model,
                "result",
                () -> visit.json(visit.call(
                        "POST",
                        "/verify",
                        PageVisit.query("checkpoint", visit.param("checkpoint")),
                        Map.of(),
                        Body.of(null))));
        return pages.show(visit, "verified", "Verification", model.put("checkpoint", visit.param("checkpoint")));
    }

    @GetMapping("/compare")
    ResponseEntity<String> compare(PageVisit visit) {
        String from = visit.date("from", 30);
        String to = visit.date("to", 0);
        ObjectNode model =
                Json.object().put("from", from).put("to", to).put("csv", visit.csv("/diff", "from", from, "to", to));
        FilterAnswer.put(
                visit,
                model,
                "diff",
                () -> visit.paged(
                        visit.readNow("/diff", "from", from, "to", to, "cursor", visit.param("cursor")), "cursor"));
        model.at("/diff/items")
                .forEach(item -> model.withArrayProperty(
                                item.path("kind").asString().matches("access|permission") ? "access" : "entities")
                        .add(Sentences.difference((ObjectNode) item)));
        return pages.show(visit, "compare", "Compare two dates", model);
    }

    @GetMapping("/csv")
    void csv(PageVisit visit, HttpServletResponse response) throws IOException {
        Map<String, String> query = Uris.query(visit.request().getQueryString());
        String list = requireNonNullElse(query.remove("list"), "");
        if (!list.matches(
                "/(users|groups|roles|changes|diff|permissions/holders|groups/[^/]+/members|roles/[^/]+/(holders|assignments)|imports/[^/]+/errors|separations/[^/]+/violations)")) {
            throw Refusal.notFound("list");
        }
        Responses.write(visit.call("GET", list, query, Map.of("Accept", "text/csv"), Body.of(null)), response);
    }

    /** Up to the visit's moment, unless the filters say otherwise. */
    static ObjectNode changes(PageVisit visit, String... filters) {
        // One event may go unsaid, and one more shows that there are more.
        String needed = String.valueOf(Sentences.EVENTS_SHOWN + 2);
        ObjectNode page = visit.readNow(
                "/changes",
                Stream.concat(Stream.of("to", upTo(visit), "maxEvents", needed), Stream.of(filters))
                        .toArray(String[]::new));
        page.required("items").forEach(change -> Sentences.change((ObjectNode) change, false, visit));
        return page;
    }

    static String upTo(PageVisit visit) {
        return visit.asOf()
                .map(instant -> instant.plus(1, ChronoUnit.MICROS).toString())
                .orElse("");
    }
}
