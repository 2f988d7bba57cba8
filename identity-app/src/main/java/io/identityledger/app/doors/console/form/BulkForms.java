package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.engine.api.request.Uris;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.validation.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The forms for the users who were ticked in a list. Each is one batch, and so one change. */
final class BulkForms {
    private static final String TICKED = "user.";
    private static final int NAMED = 10;

    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "disable-users",
                    visit -> Form.to("POST", "/changes", "/users")
                            .called(
                                    "Disable " + count(visit),
                                    "Disable " + count(visit),
                                    names(visit) + " They keep their groups, but hold no role and cannot sign in.",
                                    Form.Trait.DISMISSES,
                                    Form.Trait.DIRECTORY,
                                    Form.Trait.DANGEROUS)
                            .wrapped(body -> batch(visit, "POST", user -> "/users/" + user + "/disable", body)),
            "add-users",
                    visit -> Form.to("POST", "/changes", "/users")
                            .with(
                                    Input.apart("group", "Group", "groups").hinting("Start typing its name."),
                                    GroupAndRoleForms.FROM,
                                    GroupAndRoleForms.UNTIL)
                            .called(
                                    "Add " + count(visit) + " to a group",
                                    "Add " + count(visit),
                                    names(visit) + " Without dates, those who are members now keep theirs.",
                                    Form.Trait.DIRECTORY)
                            .wrapped(window -> batch(
                                    visit,
                                    "PUT",
                                    user -> "/groups/name:" + visit.id("group") + "/users/" + user,
                                    window)));

    private BulkForms() {}

    private static ObjectNode batch(PageVisit visit, String method, UnaryOperator<String> path, ObjectNode body) {
        ObjectNode batch = Json.object();
        for (String user : ticked(visit)) {
            ObjectNode command = batch.withArrayProperty("commands")
                    .addObject()
                    .put("method", method)
                    .put("path", path.apply(user));
            if (!body.isEmpty() || (method.equals("PUT") && hasEnded(visit, path.apply(user)))) {
                command.set("body", body);
            }
        }
        return batch;
    }

    /** Without a window of its own, the command would leave such a membership ended. */
    private static boolean hasEnded(PageVisit visit, String link) {
        try {
            JsonNode until = visit.readNow(link).path("until");
            return until.isString() && !Instant.parse(until.stringValue()).isAfter(visit.now());
        } catch (Refusal noLink) {
            return false;
        }
    }

    private static List<String> ticked(PageVisit visit) {
        List<String> users = Uris.query(visit.request().getQueryString()).keySet().stream()
                .filter(name -> name.startsWith(TICKED))
                .map(name -> PageVisit.escaped(name.substring(TICKED.length())))
                .toList();
        if (users.isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("field.required", "Go back and tick at least one user");
        }
        return users;
    }

    private static String count(PageVisit visit) {
        int count = ticked(visit).size();
        return count + (count == 1 ? " user" : " users");
    }

    private static String names(PageVisit visit) {
        List<String> users = ticked(visit);
        return users.stream()
                .limit(NAMED)
                .map(user -> PageVisit.ifThere(() -> DisplayNames.name(visit.readNow("/users/" + user)))
                        .orElse("(deleted)"))
                .collect(Collectors.joining(
                        ", ", "", users.size() > NAMED ? " and " + (users.size() - NAMED) + " more." : "."));
    }
}
