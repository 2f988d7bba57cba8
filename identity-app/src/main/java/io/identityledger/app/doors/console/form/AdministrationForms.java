package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.credential.Scope;
import java.net.URL;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The forms for a tenant's settings, invitations, keys and webhooks. */
final class AdministrationForms {
    private static final Input NAME = Input.text("name", "Name");
    private static final Input ZONE =
            Input.text("timeZone", "Time zone").hinting("Such as Europe/Istanbul. Dates are read and shown in it.");
    private static final Input URL = Input.text("url", "URL");
    private static final Input PAUSE_ON_GONE =
            Input.of("pauseOnGone", "Pause if the endpoint answers 410 Gone", "checkbox");
    private static final Input[] TERMS = {
        Input.text("description", "Description"),
        Input.of("maxUses", "Most uses", "number").hinting("Leave empty for no limit."),
        Input.time("from", "Open from"),
        Input.time("until", "Open until")
    };
    private static final Input TYPES = Input.text("types", "Event types")
            .hinting("Optional, with commas, such as identity.user.*")
            .writing((body, text) -> body.set(
                    "types",
                    text.isBlank() ? body.nullNode() : Json.node(text.strip().split("\\s*,\\s*", -1))));

    static final Form NEW_TENANT = Form.to("POST", "/v1/tenants", "/t/{id}")
            .with(
                    NAME,
                    ZONE.starting("UTC"),
                    Input.text("administrator.username", "First administrator")
                            .hinting("Optional: a username. Their password is shown once."))
            .called("New tenant", "Create tenant", "");

    static final Map<String, Function<PageVisit, Form>> ALL = Map.ofEntries(
            Map.entry(
                    "edit-tenant",
                    visit -> Form.to("PATCH", "", "/settings")
                            .editing(
                                    visit.readNow(""),
                                    visit,
                                    NAME,
                                    Input.text("description", "Description"),
                                    ZONE,
                                    Input.of("minimumPasswordLength", "Shortest password", "number"),
                                    Input.text("secondFactor", "Who needs a second factor")
                                            .among("optional", "administrators", "everyone")
                                            .hinting("Sessions that fall short stop working, your own too."),
                                    Input.of("allowUsernameChange", "Usernames may change", "checkbox"))
                            .with(Input.duration(
                                            "disableAfterInactive",
                                            "Disable users after inactivity of",
                                            visit.readNow(""))
                                    .hinting("Such as 90 days. Leave empty for never."))
                            .called("Edit settings", "Save", "", Form.Trait.DIRECTORY)),
            Map.entry(
                    "deactivate",
                    visit -> Form.to("POST", "/deactivate", "/settings")
                            .called(
                                    "Deactivate this tenant",
                                    "Deactivate",
                                    "Nobody in it signs in or holds a role until it is activated again.",
                                    Form.Trait.DIRECTORY,
                                    Form.Trait.DANGEROUS)),
            Map.entry(
                    "activate",
                    visit -> Form.to("POST", "/activate", "/settings")
                            .called("Activate this tenant", "Activate", "", Form.Trait.DIRECTORY)),
            Map.entry(
                    "erase-tenant",
                    visit -> Form.to("POST", "/erase", "/settings")
                            .called(
                                    "Erase this tenant",
                                    "Erase for good",
                                    "Every personal value in its history is forgotten, and it can never be activated again.",
                                    Form.Trait.IRREVERSIBLE,
                                    Form.Trait.DANGEROUS)),
            Map.entry(
                    "new-invitation",
                    visit -> Form.to("POST", "/invitations", "/invitations")
                            .with(TERMS)
                            .with(Input.text("groups", "Groups to join")
                                    .hinting("Optional, with commas.")
                                    .writing((body, text) -> body.set(
                                            "groups", Json.node(text.strip().split("\\s*,\\s*", -1)))))
                            .with(Stream.of(Input.text("mailTo", "Mail the link to")
                                            .hinting("Optional."))
                                    .filter(input -> visit.offersMail()))
                            .called(
                                    "New invitation",
                                    "Create invitation",
                                    "Anyone with its link can register.  They start with no role but those of its groups.")),
            Map.entry(
                    "edit-invitation",
                    visit -> Form.to("PATCH", "/invitations/" + visit.id("id"), "/invitations")
                            .editing(visit.readNow("/invitations/" + visit.id("id")), visit, TERMS)
                            .called("Edit an invitation", "Save", "")),
            Map.entry(
                    "withdraw-invitation",
                    visit -> Form.to("DELETE", "/invitations/" + visit.id("id"), "/invitations")
                            .called(
                                    "Withdraw an invitation",
                                    "Withdraw",
                                    "Its link stops working. Those who have registered stay.",
                                    Form.Trait.DANGEROUS)),
            Map.entry(
                    "new-key",
                    visit -> Form.to("POST", "/api-keys", "/keys")
                            .with(NAME, Input.time("until", "Expires").hinting("Optional."))
                            .with(scopes())
                            .called("New API key", "Create key", "Give it only the scopes that it needs.")),
            Map.entry(
                    "revoke-key",
                    visit -> Form.to("DELETE", "/api-keys/" + visit.id("id"), "/keys")
                            .called(
                                    "Revoke " + DisplayNames.name(visit.readNow("/api-keys/" + visit.id("id"))),
                                    "Revoke",
                                    "It stops working at once.",
                                    Form.Trait.DANGEROUS,
                                    Form.Trait.DISMISSES)),
            Map.entry(
                    "new-webhook",
                    visit -> Form.to("POST", "/webhooks", "/webhooks")
                            .with(
                                    URL,
                                    Input.text("feed", "Feed").among("events", "access-events"),
                                    TYPES,
                                    after("Start from").starting("now").among("now", "the beginning"),
                                    PAUSE_ON_GONE)
                            .called(
                                    "New webhook",
                                    "Create webhook",
                                    "Events are delivered in order, signed, and retried until they are accepted.")),
            Map.entry("edit-webhook", AdministrationForms::editWebhook),
            Map.entry(
                    "delete-webhook",
                    visit -> Form.to("DELETE", "/webhooks/" + visit.id("id"), "/webhooks")
                            .called(
                                    "Delete a webhook",
                                    "Delete",
                                    "Nothing more is delivered to it.",
                                    Form.Trait.DANGEROUS)));

    private AdministrationForms() {}

    private static Form editWebhook(PageVisit visit) {
        String path = "/webhooks/" + visit.id("id");
        ObjectNode webhook = visit.readNow(path);
        return Form.to("PATCH", path, "/webhooks")
                .editing(webhook, visit, URL)
                .with(
                        TYPES.starting(webhook.path("types")
                                .valueStream()
                                .map(JsonNode::asString)
                                .collect(Collectors.joining(", "))),
                        after("Go on from").starting("where it is").among("where it is", "the beginning", "now"))
                .editing(
                        webhook,
                        visit,
                        Input.of("paused", "Paused", "checkbox"),
                        PAUSE_ON_GONE,
                        Input.of("rotateSecret", "Rotate the secret", "checkbox")
                                .hinting("The old one also signs for a day."))
                .called("Edit a webhook", "Save", "");
    }

    private static Input after(String label) {
        return Input.text("after", label).writing((body, text) -> body.put("after", text.equals("now") ? "now" : null));
    }

    private static String meaning(Scope scope) {
        return switch (scope) {
            case READ -> "Reads the directory as it is now.";
            case WRITE -> "Changes users, groups and roles.";
            case AUDIT -> "Reads any moment, and the audit trail.";
            case EVENTS -> "Follows the feeds.";
            case SCIM -> "Provisions by SCIM.";
            case DECIDE -> "Asks whether a user may do something now.";
            case METRICS -> "The service's metrics.";
            case ADMIN -> "Everything in this tenant.";
        };
    }

    private static Stream<Input> scopes() {

        return Arrays.stream(Scope.values())
                .filter(scope -> scope != Scope.METRICS)
                .map(scope -> Input.of(
                                scope == Scope.READ ? "scopes" : "scope-" + Json.name(scope),
                                Json.name(scope),
                                "checkbox")
                        .hinting(meaning(scope))
                        .writing((body, text) -> {
                            ArrayNode scopes = body.withArrayProperty("scopes");
                            Optional.of(Json.name(scope))
                                    .filter(name -> !text.isEmpty())
                                    .ifPresent(scopes::add);
                        }));
    }
}
