package io.identityledger.app.doors.console.page;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.validation.Refusal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
final class SignInLogPage {
    private final PageRenderer pages;

    SignInLogPage(PageRenderer pages) {
        this.pages = pages;
    }

    @GetMapping("/console/t/{tenant}/sign-ins")
    ResponseEntity<String> show(PageVisit visit) {
        ObjectNode model = Json.object()
                .set(
                        "results",
                        Choices.of(visit.param("succeeded"), "", "Any", "true", "Succeeded", "false", "Failed"));
        Stream.of("subject", "from", "to").forEach(filter -> model.put(filter, visit.param(filter)));
        FilterAnswer.put(visit, model, "list", () -> attempts(visit));
        return pages.show(visit, "sign-ins", "Sign-ins", model);
    }

    private static ObjectNode attempts(PageVisit visit) {
        ObjectNode list = visit.readNow(
                "/sign-ins",
                "userId",
                userId(visit),
                "succeeded",
                visit.param("succeeded"),
                "from",
                visit.param("from"),
                "to",
                visit.param("to").isEmpty() ? HistoryPages.upTo(visit) : visit.param("to"),
                "limit",
                "50",
                "cursor",
                visit.param("cursor"));
        BiFunction<String, String, @Nullable String> names = DisplayNames.current(visit);
        for (JsonNode attempt : list.required("items")) {
            ((ObjectNode) attempt)
                    .put(
                            "label",
                            attempt.has("userId")
                                    ? requireNonNullElse(
                                            names.apply(
                                                    "users",
                                                    attempt.required("userId").asString()),
                                            "(deleted)")
                                    : "")
                    .put(
                            "result",
                            StringUtils.capitalize(
                                    attempt.required("outcome").asString().replace('-', ' ')));
        }
        return visit.paged(list, "cursor");
    }

    /** The audit trail knows the names of leavers too. */
    private static String userId(PageVisit visit) {
        String given = visit.param("subject").strip();
        return given.isEmpty()
                ? ""
                : PageVisit.ifThere(() -> visit.readNow("/users/" + PageVisit.escaped(given))
                                .required("id"))
                        .or(() -> Optional.of(visit.readNow("/changes", "subject", given, "type", "user", "limit", "1")
                                        .at("/items/0/events/0/subject"))
                                .filter(JsonNode::isString))
                        .orElseThrow(() -> Refusal.notFound("user"))
                        .asString();
    }
}
