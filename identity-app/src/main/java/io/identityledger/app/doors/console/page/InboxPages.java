package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.engine.api.request.Body;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The pages of those who ask and those who decide. They need no role, and are always about the present. */
@RestController
@RequestMapping("/console/t/{tenant}")
final class InboxPages {
    private static final String PAGE = "50";

    private final PageRenderer pages;

    InboxPages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping("/my-access")
    ResponseEntity<String> myAccess(PageVisit visit) {
        UserId me = Optional.ofNullable(visit.caller().user())
                .orElseThrow(() -> visit.caller().lacking("a user's session"));
        ObjectNode model = Json.object()
                .set("roles", visit.readNow("/users/me/roles", "limit", "1000"))
                .set(
                        "requests",
                        GovernanceText.requests(visit.paged(
                                visit.readNow(
                                        "/access-requests",
                                        "userId",
                                        me.value().toString(),
                                        "limit",
                                        "10",
                                        "cursor",
                                        visit.param("older")),
                                "older")))
                .set(
                        "offers",
                        visit.paged(
                                visit.readNow("/requestable", "limit", PAGE, "cursor", visit.param("cursor")),
                                "cursor"));
        return pages.show(visit, "my-access", "My access", model);
    }

    @GetMapping("/inbox")
    ResponseEntity<String> inbox(PageVisit visit) {
        return inbox(200, visit, Json.object());
    }

    /** The inbox comes back with what the decision did, which a redirect could not carry. */
    @PostMapping("/inbox")
    ResponseEntity<String> decide(PageVisit visit) {
        try {
            return inbox(200, visit, visit.param("request").isEmpty() ? decideItems(visit) : decideRequest(visit));
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.UNAUTHENTICATED) {
                throw refusal;
            }
            return inbox(
                    422,
                    visit,
                    Json.object()
                            .set(
                                    "problems",
                                    Json.node(refusal.errors().stream()
                                            .map(Finding::message)
                                            .distinct()
                                            .toList())));
        }
    }

    private static ObjectNode decideRequest(PageVisit visit) {
        ObjectNode request =
                send(visit, "/access-requests/" + visit.id("request") + "/" + visit.id("verdict"), Json.object());
        return Json.object().set("decidedRequest", GovernanceText.request(request));
    }

    private static ObjectNode decideItems(PageVisit visit) {
        String[] items = visit.request().getParameterValues("item");
        if (items == null) {
            throw Refusal.invalid("field.required", "Tick the items to decide");
        }
        ObjectNode decided = send(
                visit,
                "/reviews/" + visit.id("review") + "/items/" + visit.id("verdict"),
                Json.object().set("items", Json.node(items)));
        decided.required("items")
                .forEach(item -> ((ObjectNode) item)
                        .put("who", DisplayNames.name(item.required("user")))
                        .put("outcome", item.required("outcome").asString().replace('-', ' ')));
        return Json.object().set("decidedItems", decided.required("items"));
    }

    private static ObjectNode send(PageVisit visit, String path, ObjectNode body) {
        return visit.json(visit.call(
                "POST",
                path,
                Map.of(),
                Map.of(),
                Body.of(visit.param("reason").isBlank() ? body : body.put("reason", visit.param("reason")))));
    }

    private ResponseEntity<String> inbox(int status, PageVisit visit, ObjectNode model) {
        ObjectNode items = GovernanceText.items(
                visit.paged(visit.readNow("/review-items", "limit", PAGE, "cursor", visit.param("cursor")), "cursor"));
        Map<JsonNode, ObjectNode> reviews = new LinkedHashMap<>();
        items.required("items")
                .forEach(item -> reviews.computeIfAbsent(
                                item.required("review"),
                                review -> ((ObjectNode) review.deepCopy()).set("due", item.required("due")))
                        .withArrayProperty("items")
                        .add(item));
        model.set(
                        "requests",
                        GovernanceText.requests(visit.paged(
                                visit.readNow(
                                        "/access-requests",
                                        "toDecide",
                                        "true",
                                        "limit",
                                        PAGE,
                                        "cursor",
                                        visit.param("older")),
                                "older")))
                .set("waiting", items)
                .putArray("reviews")
                .addAll(reviews.values());
        return pages.show(status, visit, "inbox", "Inbox", model);
    }
}
