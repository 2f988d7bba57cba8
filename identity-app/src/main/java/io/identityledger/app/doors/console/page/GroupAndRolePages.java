package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.json.TimeInput;
import java.time.Instant;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/console/t/{tenant}")
final class GroupAndRolePages {

    private final PageRenderer pages;

    GroupAndRolePages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping("/groups/{id}")
    ResponseEntity<String> group(PageVisit visit, @PathVariable String id) {
        String path = "/groups/" + PageVisit.escaped(id);
        ObjectNode group = withOwners(visit.read(path), "groups", visit);
        boolean effective = visit.param("view").equals("everyone");
        ObjectNode model =
                Json.object().put("everyone", effective).set("group", group).set("roles", visit.read(path + "/roles"));
        model.put(
                "csv",
                visit.csv(
                        path + "/members",
                        effective ? "effective" : "all",
                        "true",
                        "evidence",
                        visit.evidence(),
                        "asOf",
                        visit.moment()));
        model.set(
                "list",
                effective
                        ? holders(visit, path + "/members", "effective", "true")
                        : links(visit, path + "/members", "groups", id));
        return pages.show(
                visit,
                "group",
                DisplayNames.name(group),
                Tabs.addTo(model, visit, "", "Direct members", "everyone", "Everyone in it"));
    }

    @GetMapping("/roles/{id}")
    ResponseEntity<String> role(PageVisit visit, @PathVariable String id) {
        String path = "/roles/" + PageVisit.escaped(id);
        ObjectNode role = withOwners(visit.read(path), "roles", visit);
        ObjectNode model = Json.object()
                .put("permissionCount", role.required("permissions").size())
                .set("role", role);
        switch (visit.param("view")) {
            case "assignments" ->
                model.put(
                                "csv",
                                visit.csv(
                                        path + "/assignments",
                                        "all",
                                        "true",
                                        "evidence",
                                        visit.evidence(),
                                        "asOf",
                                        visit.moment()))
                        .set("assignments", links(visit, path + "/assignments", "roles", id));
            case "period" -> period(visit, path + "/holders", model);
            default ->
                model.put(
                                "csv",
                                visit.csv(
                                        path + "/holders",
                                        ListPages.FACTOR,
                                        visit.param(ListPages.FACTOR),
                                        "evidence",
                                        visit.evidence(),
                                        "asOf",
                                        visit.moment()))
                        .set(
                                "holders",
                                holders(visit, path + "/holders", ListPages.FACTOR, visit.param(ListPages.FACTOR)))
                        .set("factorChoices", ListPages.factorChoices(visit));
        }
        return pages.show(
                visit,
                "role",
                DisplayNames.name(role),
                Tabs.addTo(model, visit, "", "Holders", "period", "Over a period", "assignments", "Assignments"));
    }

    private static ObjectNode holders(PageVisit visit, String path, String option, String value) {
        return new EvidenceLines(visit)
                .addTo(visit.paged(
                        visit.read(
                                path,
                                option,
                                value,
                                "evidence",
                                visit.evidence(),
                                "limit",
                                ListPages.PAGE,
                                "cursor",
                                visit.param("cursor")),
                        "cursor"));
    }

    private static ObjectNode links(PageVisit visit, String path, String collection, String id) {
        ObjectNode page = holders(visit, path, "all", "true");
        page.required("items")
                .forEach(item -> ((ObjectNode) item)
                        .put(
                                "link",
                                PageVisit.encoded(PageVisit.query(
                                        "in",
                                        collection,
                                        "container",
                                        id,
                                        "of",
                                        item.required("type").asString() + "s",
                                        "member",
                                        item.required("id").asString()))));
        return page;
    }

    private static void period(PageVisit visit, String holders, ObjectNode model) {
        String from = visit.date("from", 365);
        String lastDay = visit.date("to", 0);
        Instant end = TimeInput.of(lastDay).asEnd(visit.zone());
        // The rest of today would be a forecast, which nobody asked for.
        boolean upToNow = end.isAfter(visit.now())
                && !TimeInput.of(lastDay).asStart(visit.zone()).isAfter(visit.now());
        String to = upToNow ? "" : lastDay;
        ObjectNode tenures = visit.paged(
                visit.readNow(
                        holders,
                        "from",
                        from,
                        "to",
                        to,
                        "evidence",
                        "true",
                        "limit",
                        ListPages.PAGE,
                        "cursor",
                        visit.param("cursor")),
                "cursor");
        model.put("from", from)
                .put("to", lastDay)
                .put("forecast", !upToNow && end.isAfter(visit.now()))
                .put("csv", visit.csv(holders, "from", from, "to", to, "evidence", "true"));
        model.set(
                "timeline",
                new Timeline(visit, TimeInput.of(from).asStart(visit.zone()), upToNow ? visit.now() : end)
                        .of(new EvidenceLines(visit).addTo(tenures), "/users"));
    }

    private static ObjectNode withOwners(ObjectNode thing, String collection, PageVisit visit) {
        thing.required("owners")
                .forEach(id -> PageVisit.ifThere(() -> visit.read("/users/" + id.asString()))
                        .ifPresent(owner -> thing.withArrayProperty("namedOwners")
                                .addObject()
                                .put("label", DisplayNames.name(owner))
                                .set("id", id)));
        return thing.put("collection", collection);
    }
}
