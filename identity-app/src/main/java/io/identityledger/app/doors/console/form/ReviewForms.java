package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class ReviewForms {
    private static final Input NAME = Input.text("name", "Name");
    private static final Input DUE =
            Input.time("due", "Due").hinting("It closes by itself then. A date alone includes that day.");
    private static final Input UNDECIDED =
            Input.text("undecided", "What nobody decides").among("keep", "revoke");

    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "new-review",
                    visit -> Form.to("POST", "/reviews", "/reviews/{id}")
                            .with(
                                    NAME,
                                    reviewer(visit).starting("owners"),
                                    Input.list("roles", "Roles").hinting("One on each line."),
                                    DUE,
                                    UNDECIDED,
                                    every(Json.object()))
                            .called(
                                    "New review",
                                    "Open review",
                                    "Each link that leads a user to one of the roles now becomes an item, to keep or to revoke.",
                                    Form.Trait.DIRECTORY),
            "edit-review", ReviewForms::edit,
            "close-review",
                    visit -> Form.to("POST", path(visit) + "/close", path(visit))
                            .called(
                                    "Close " + DisplayNames.name(visit.readNow(path(visit))),
                                    "Close review",
                                    "It takes no more decisions, and what was left undecided is kept or revoked as it says.",
                                    Form.Trait.PREVIEWED,
                                    Form.Trait.DANGEROUS));

    private ReviewForms() {}

    private static Form edit(PageVisit visit) {
        ObjectNode review = visit.readNow(path(visit));
        String reviewer = review.required("reviewer").asString();
        return Form.to("PATCH", path(visit), path(visit))
                .editing(review, visit, NAME, DUE, UNDECIDED)
                .with(
                        reviewer(visit)
                                .starting(
                                        review.required("names").path(reviewer).asString(reviewer)),
                        every(review))
                .called("Edit " + DisplayNames.name(review), "Save", "");
    }

    private static Input reviewer(PageVisit visit) {
        return Input.of("reviewer", "Reviewer", "users")
                .hinting("“owners”, “manager” for each user's own, or a username.")
                .writing((body, text) -> body.put(
                        "reviewer",
                        text.isBlank() || Set.of("owners", "manager").contains(text.strip())
                                ? text.strip()
                                : visit.readNow("/users/name:" + PageVisit.escaped(text))
                                        .required("id")
                                        .asString()));
    }

    private static Input every(JsonNode review) {
        return Input.duration("every", "Repeat every", review).hinting("Such as 3 months. Leave empty for once.");
    }

    private static String path(PageVisit visit) {
        return "/reviews/" + visit.id("review");
    }
}
