package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.DurationText;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.IsoDuration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The forms for owners, requests, rules and separations. */
final class GovernanceForms {
    private static final List<String> USUAL_DURATIONS =
            List.of("PT1H", "PT4H", "PT8H", "P1D", "P3D", "P7D", "P14D", "P30D", "P90D", "P180D");
    private static final Input NAME = Input.text("name", "Name");
    private static final Input ROLES =
            Input.list("roles", "Roles").hinting("Two or more, one on each line. Nobody may hold two of them at once.");
    private static final Input MODE = Input.text("mode", "When someone would").among("refuse", "warn");

    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "owners", GovernanceForms::owners,
            "ask", GovernanceForms::ask,
            "withdraw-request",
                    visit -> Form.to("POST", "/access-requests/" + visit.id("id") + "/withdraw", "/my-access")
                            .called(
                                    "Withdraw your request",
                                    "Withdraw",
                                    "You can ask again later.",
                                    Form.Trait.PERSONAL),
            "rule", GovernanceForms::rule,
            "apply-rule",
                    visit -> Form.to(
                                    "POST",
                                    "/groups/" + visit.id("group") + "/apply-rule",
                                    "/groups/" + visit.id("group"))
                            .called(
                                    "Apply the rule again",
                                    "Apply",
                                    "This adds those who match but were left out or removed, unless a separation forbids it.",
                                    Form.Trait.DIRECTORY),
            "new-separation",
                    visit -> Form.to("POST", "/separations", "/separations/{id}")
                            .with(NAME, MODE, ROLES)
                            .called(
                                    "New separation of duties",
                                    "Create separation",
                                    "Conflicts that exist already are reported, and nobody loses a role.",
                                    Form.Trait.DIRECTORY),
            "edit-separation", GovernanceForms::editSeparation,
            "delete-separation",
                    visit -> Form.to("DELETE", separation(visit), "/separations")
                            .called(
                                    "Delete " + DisplayNames.name(visit.readNow(separation(visit))),
                                    "Delete separation",
                                    "Its roles can then be held together.",
                                    Form.Trait.DIRECTORY,
                                    Form.Trait.DANGEROUS),
            "new-exception",
                    visit -> Form.to("POST", separation(visit) + "/exceptions", separation(visit))
                            .with(
                                    Input.of("user", "User", "users").hinting("Start typing their name."),
                                    Input.time("until", "Until").hinting("One of their two roles must end by then."),
                                    Input.text("reason", "Reason"))
                            .called(
                                    "Make an exception",
                                    "Make exception",
                                    "It lets one user hold these roles together, on the record. It grants nothing.",
                                    Form.Trait.PERSONAL),
            "withdraw-exception",
                    visit -> Form.to("DELETE", separation(visit) + "/exceptions/" + visit.id("id"), separation(visit))
                            .called(
                                    "Withdraw an exception",
                                    "Withdraw",
                                    "The user keeps their roles, and is listed as a violation.",
                                    Form.Trait.DANGEROUS));

    private GovernanceForms() {}

    /** The names of a separation's roles, one on each line. */
    private static String roleLines(JsonNode thing) {
        return thing.required("roles")
                .valueStream()
                .map(id -> thing.required("names").required(id.asString()).asString())
                .collect(Collectors.joining("\n"));
    }

    private static Form owners(PageVisit visit) {
        String path = "/" + (visit.param("in").equals("roles") ? "roles" : "groups") + "/" + visit.id("id");
        ObjectNode thing = visit.readNow(path);
        String owners = thing.required("owners")
                .valueStream()
                .map(JsonNode::asString)
                .map(id -> PageVisit.ifThere(() ->
                                visit.readNow("/users/" + id).path("username").asString(id))
                        .orElse(id))
                .collect(Collectors.joining("\n"));
        return Form.to("PATCH", path, path)
                .editing(thing, visit)
                .with(
                        Input.list("owners", "Owners").starting(owners).hinting("Usernames, one on each line."),
                        Input.duration("requestable.maxDuration", "Can be asked for, for up to", thing)
                                .hinting("Such as 8 hours or 30 days. Leave empty if it cannot be asked for."))
                .called(
                        "Owners of " + DisplayNames.name(thing),
                        "Save",
                        "Owners decide requests and reviews. Where there is none, administrators do.",
                        Form.Trait.DIRECTORY)
                .wrapped(body -> body.at("/requestable/maxDuration").isNull() ? body.putNull("requestable") : body);
    }

    private static Form ask(PageVisit visit) {
        JsonNode offer = offer(visit);
        IsoDuration longest = IsoDuration.of(offer.required("maxDuration").asString());
        String[] choices = Stream.concat(
                        USUAL_DURATIONS.stream().filter(usual -> longest.exceeds(IsoDuration.of(usual), visit.now())),
                        Stream.of(longest.value()))
                .map(DurationText::of)
                .toArray(String[]::new);
        return Form.to("POST", "/access-requests", "/my-access")
                .with(
                        Input.duration("duration", "For how long", offer)
                                .among(choices)
                                .hinting("It begins when it is approved, and ends by itself."),
                        Input.of("reason", "Why you need it", "textarea"))
                .called(
                        "Ask for " + DisplayNames.name(offer),
                        "Send request",
                        offer.path("description").asString(""),
                        Form.Trait.PERSONAL)
                .wrapped(body -> body.set(offer.required("type").asString(), offer.required("id")));
    }

    private static JsonNode offer(PageVisit visit) {
        return visit.readNow("/requestable", "id", visit.param("id"))
                .required("items")
                .valueStream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("page"));
    }

    private static Form rule(PageVisit visit) {
        String path = "/groups/" + visit.id("group");
        ObjectNode group = visit.readNow(path);
        return Form.to("PATCH", path, path)
                .editing(
                        group,
                        visit,
                        Input.of("rule", "Rule", "textarea")
                                .hinting("Such as department eq \"Finance\". Leave empty to keep the members by hand."))
                .called(
                        "The rule of " + DisplayNames.name(group),
                        "Save",
                        "Whoever matches it is a member, and nobody else.",
                        Form.Trait.DIRECTORY);
    }

    private static Form editSeparation(PageVisit visit) {
        ObjectNode separation = visit.readNow(separation(visit));
        return Form.to("PATCH", separation(visit), separation(visit))
                .editing(separation, visit, NAME, MODE)
                .with(ROLES.starting(roleLines(separation)))
                .called("Edit " + DisplayNames.name(separation), "Save", "", Form.Trait.DIRECTORY);
    }

    private static String separation(PageVisit visit) {
        return "/separations/" + visit.id("separation");
    }
}
