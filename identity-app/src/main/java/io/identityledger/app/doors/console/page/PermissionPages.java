package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.PermissionText;
import io.identityledger.app.engine.api.request.Body;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.credential.Scope;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/console/t/{tenant}")
final class PermissionPages {
    private static final String HOLDERS = "/permissions/holders";

    private static final Map<String, String> REASONS = Map.of(
            "unknown-subject", "There is no such user at this moment.",
            "tenant-inactive", "The tenant is inactive.",
            "user-disabled", "The user is not enabled.",
            "not-owner", "They may do this only with what they own, and no property names them as the owner.",
            "outside-window",
                    "They would hold a role that allows it, but a membership or grant on the way is outside its dates.",
            "no-permission", "None of their roles allows it.");

    private final PageRenderer pages;

    PermissionPages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping("/roles/{id}/permissions")
    ResponseEntity<String> ofRole(PageVisit visit, @PathVariable String id) {
        ObjectNode role = visit.read("/roles/" + PageVisit.escaped(id));
        role.required("permissions").forEach(PermissionText::addTo);
        return pages.show(visit, "permissions", "What " + DisplayNames.name(role) + " allows", role);
    }

    /** Without a user, it lists everyone who may. */
    @GetMapping("/decisions")
    ResponseEntity<String> decisions(PageVisit visit) {
        ObjectNode model = Json.object();
        Stream.of("user", "action", "resource", "id", "property", "value")
                .forEach(name -> model.put(name, visit.param(name)));
        if (visit.param("action").isEmpty() || visit.param("resource").isEmpty()) {
            visit.caller().require(Scope.READ);
        } else if (visit.param("user").isEmpty()) {
            String[] question = {
                "resource",
                visit.param("resource"),
                "action",
                visit.param("action"),
                "id",
                visit.param("id"),
                "limited",
                "true",
                "asOf",
                visit.moment()
            };
            FilterAnswer.put(
                    visit, model.put("csv", visit.csv(HOLDERS, question)), "holders", () -> holders(visit, question));
        } else {
            model.set("decided", decide(visit));
        }
        return pages.show(visit, "decisions", "Try a decision", model);
    }

    private static ObjectNode holders(PageVisit visit, String[] question) {
        Map<String, String> query = PageVisit.query(question);
        query.putAll(PageVisit.query("cursor", visit.param("cursor")));
        ObjectNode page = visit.paged(visit.json(visit.call("GET", HOLDERS, query, Map.of(), Body.of(null))), "cursor");
        page.required("items")
                .forEach(holder -> ((ObjectNode) holder)
                        .put("label", DisplayNames.name(holder))
                        .put("limit", holder.path("limitedTo").asString("").replace('-', ' ')));
        return page;
    }

    private static ObjectNode decide(PageVisit visit) {
        visit.caller().require(Scope.READ);
        Object evaluation = Map.of(
                "subject",
                Map.of("type", "user", "id", visit.param("user")),
                "action",
                Map.of("name", visit.param("action")),
                "resource",
                Map.of(
                        "type",
                        visit.param("resource"),
                        "id",
                        visit.param("id"),
                        "properties",
                        Map.of(visit.param("property"), visit.param("value"))));
        ObjectNode answer = visit.json(visit.call(
                "POST",
                "/access/v1/evaluation",
                PageVisit.query("asOf", visit.moment()),
                Map.of("Content-Type", "application/json"),
                Body.of(Json.node(evaluation))));
        return answer.withObjectProperty("context")
                .put("allowed", answer.required("decision").booleanValue())
                .put("why", REASONS.get(answer.at("/context/reason").asString("")));
    }
}
