package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.Sentences;
import io.identityledger.app.doors.http.Responses;
import io.identityledger.app.engine.api.request.Body;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.credential.Scope;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/console/t/{tenant}")
final class GovernancePages {
    private static final String PAGE = "50";

    private final PageRenderer pages;

    GovernancePages(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping("/requests")
    ResponseEntity<String> requests(PageVisit visit) {
        visit.caller().require(Scope.AUDIT);
        ObjectNode model = Json.object()
                .set("list", GovernanceText.requests(page(visit, "/access-requests", "status", visit.param("status"))))
                .set(
                        "statuses",
                        Choices.of(
                                visit.param("status"),
                                "",
                                "Any",
                                "pending",
                                "Pending",
                                "approved",
                                "Approved",
                                "denied",
                                "Denied",
                                "withdrawn",
                                "Withdrawn",
                                "expired",
                                "Expired"));
        return pages.show(visit, "requests", "Requests", model);
    }

    @GetMapping("/reviews")
    ResponseEntity<String> reviews(PageVisit visit) {
        ObjectNode list = page(visit, "/reviews");
        list.required("items").forEach(GovernancePages::nameRoles);
        return pages.show(visit, "reviews", "Reviews", Json.object().set("list", list));
    }

    @GetMapping("/reviews/{id}")
    ResponseEntity<String> review(PageVisit visit, @PathVariable String id) {
        String path = "/reviews/" + PageVisit.escaped(id);
        ObjectNode review = nameRoles(visit.read(path));
        String reviewer = review.required("reviewer").asString();
        review.put("open", review.required("status").asString().equals("open"))
                .put("reviewer", review.required("names").path(reviewer).asString(reviewer))
                .set(
                        "list",
                        GovernanceText.items(page(
                                visit,
                                path + "/items",
                                "undecided",
                                visit.param("view").equals("undecided") ? "true" : "")));
        return pages.show(
                visit,
                "review",
                DisplayNames.name(review),
                Tabs.addTo(review, visit, "", "All items", "undecided", "Not decided by anyone"));
    }

    @GetMapping("/reviews/{id}/report.{format:csv|html}")
    void report(PageVisit visit, @PathVariable String id, @PathVariable String format, HttpServletResponse response)
            throws IOException {
        Responses.write(
                visit.call(
                        "GET",
                        "/reviews/" + PageVisit.escaped(id) + "/report." + format,
                        Map.of(),
                        Map.of(),
                        Body.of(null)),
                response);
    }

    @GetMapping("/separations")
    ResponseEntity<String> separations(PageVisit visit) {
        ObjectNode list = page(visit, "/separations");
        list.required("items").forEach(GovernancePages::nameRoles);
        return pages.show(
                visit, "separations", "Separations of duties", Json.object().set("list", list));
    }

    /** It can be looked at for a moment before it was made. */
    @GetMapping("/separations/{id}")
    ResponseEntity<String> separation(PageVisit visit, @PathVariable String id) {
        String path = "/separations/" + PageVisit.escaped(id);
        ObjectNode model = nameRoles(PageVisit.ifThere(() -> visit.read(path)).orElseGet(() -> visit.readNow(path)));
        String[] question = {"asOf", visit.moment()};
        if (visit.param("view").equals("period")) {
            String from = visit.date("from", 365);
            String to = visit.date("to", 0);
            model.put("from", from).put("to", to);
            question = new String[] {
                "from",
                from,
                "to",
                to.equals(LocalDate.ofInstant(visit.now(), visit.zone()).toString()) ? "" : to
            };
        }
        model.put("csv", visit.csv(path + "/violations", question))
                .set(
                        "violations",
                        nameUsers(visit.paged(visit.readNow(path + "/violations", paging(visit, question)), "cursor")));
        PageVisit.ifThere(() -> visit.read(path + "/exceptions", "limit", PAGE, "cursor", visit.param("older")))
                .ifPresent(exceptions -> {
                    exceptions
                            .required("items")
                            .forEach(item -> Sentences.explained((ObjectNode) item)
                                    .put("by", DisplayNames.agent(item.required("grantedBy")))
                                    .set("separation", model.required("id")));
                    model.set("exceptions", nameUsers(visit.paged(exceptions, "older")));
                });
        return pages.show(
                visit,
                "separation",
                DisplayNames.name(model),
                Tabs.addTo(model, visit, "", "Violations", "period", "Over a period"));
    }

    @GetMapping("/inactive")
    ResponseEntity<String> inactive(PageVisit visit) {
        ObjectNode list = nameUsers(visit.paged(visit.readNow("/inactive-users", paging(visit)), "cursor"));
        return pages.show(visit, "inactive", "Inactive users", visit.readNow("").set("list", list));
    }

    private static ObjectNode page(PageVisit visit, String path, String... filter) {
        return visit.paged(visit.read(path, paging(visit, filter)), "cursor");
    }

    private static String[] paging(PageVisit visit, String... filter) {
        return Stream.concat(Stream.of(filter), Stream.of("limit", PAGE, "cursor", visit.param("cursor")))
                .toArray(String[]::new);
    }

    private static ObjectNode nameRoles(JsonNode thing) {
        ObjectNode named = (ObjectNode) thing;
        thing.required("roles")
                .forEach(id -> named.withArrayProperty("namedRoles")
                        .addObject()
                        .set("id", id)
                        .set("name", thing.required("names").required(id.asString())));
        return named;
    }

    private static ObjectNode nameUsers(ObjectNode page) {
        page.required("items")
                .forEach(item -> ((ObjectNode) item).put("who", DisplayNames.name(item.required("user"))));
        return page;
    }
}
