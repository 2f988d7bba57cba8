package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.Sentences;
import io.identityledger.app.platform.json.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/console/t/{tenant}")
final class SchedulePages {

    private final PageRenderer pages;

    SchedulePages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping("/scheduled")
    ResponseEntity<String> scheduledChanges(PageVisit visit) {
        String status = visit.param("status").isEmpty() ? "pending" : visit.param("status");
        ObjectNode model = Json.object()
                .put("status", status)
                .set(
                        "scheduled",
                        visit.paged(
                                scheduled(visit, "status", status, "limit", "25", "cursor", visit.param("cursor")),
                                "cursor"));
        Stream.of("pending", "applied", "failed", "cancelled")
                .forEach(each -> model.withArrayProperty("tabs")
                        .addObject()
                        .put("address", visit.here("status", each, "cursor", ""))
                        .put("title", StringUtils.capitalize(each))
                        .put("current", each.equals(status)));
        return pages.show(visit, "scheduled", "Scheduled changes", model);
    }

    @GetMapping("/scheduled/{id}")
    ResponseEntity<String> scheduledChange(PageVisit visit, @PathVariable String id) {
        ObjectNode change = visit.readNow("/scheduled-changes/" + PageVisit.escaped(id));
        ObjectNode model = Json.object().put("status", change.required("status").asString());
        model.putArray("items")
                .add(describe(change, change.required("commands").size(), visit, DisplayNames.current(visit)));
        return pages.show(visit, "schedule", "A scheduled change", model);
    }

    static ObjectNode scheduled(PageVisit visit, String... filters) {
        ObjectNode page = visit.read("/scheduled-changes", filters);
        BiFunction<String, String, @Nullable String> names = DisplayNames.current(visit);
        Map<String, String> planned = new HashMap<>();
        page.findValues("body").forEach(body -> planned.put(body.path("id").asString(""), DisplayNames.name(body)));
        page.required("items")
                .forEach(change -> describe(
                        (ObjectNode) change,
                        Sentences.COMMANDS_SHOWN,
                        visit,
                        (collection, id) ->
                                Optional.ofNullable(names.apply(collection, id)).orElse(planned.get(id))));
        return page;
    }

    private static ObjectNode describe(
            ObjectNode scheduled, int commands, PageVisit visit, BiFunction<String, String, @Nullable String> names) {
        return Sentences.planned(Sentences.explained(scheduled), scheduled.required("commands"), commands, visit, names)
                .put("pending", scheduled.required("status").asString().equals("pending"));
    }
}
