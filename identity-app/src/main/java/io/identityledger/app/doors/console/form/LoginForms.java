package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.client.ClientSettings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The forms for applications, signing keys and sessions. */
final class LoginForms {
    private static final Input NAME = Input.text("name", "Name").hinting("People see it when they sign in.");

    /** These also serve the operator, outside any tenant. */
    static final Map<String, Function<PageVisit, Form>> OF_CLIENTS = Map.of(
            "new-client",
            LoginForms::newClient,
            "edit-client",
            LoginForms::editClient,
            "rotate-client-secret",
            visit -> Form.to("POST", client(visit) + "/rotate-secret", "/clients/{id}")
                    .with(Input.of("now", "End the old secret at once", "checkbox")
                            .hinting("Otherwise it works for one more day."))
                    .called(
                            "A new secret for " + DisplayNames.name(visit.readNow(client(visit))),
                            "Make a new secret",
                            ""),
            "delete-client",
            visit -> Form.to("DELETE", client(visit), "/clients")
                    .called(
                            "Delete " + DisplayNames.name(visit.readNow(client(visit))),
                            "Delete",
                            "Its tokens end, and everyone is signed out of it.",
                            traits(visit, Form.Trait.DANGEROUS)));

    static final Map<String, Function<PageVisit, Form>> OF_TENANT = Map.of(
            "rotate-signing-keys",
                    visit -> Form.to("POST", "/signing-keys/rotate", "/clients")
                            .with(
                                    Input.of("now", "Drop the old keys at once", "checkbox")
                                            .hinting(
                                                    "For keys that may have leaked. Tokens that they have signed stop working."))
                            .called(
                                    "Replace the signing keys",
                                    "Replace",
                                    "The new keys are published now and sign from six minutes on, so no application notices."),
            "end-sessions",
                    visit -> Form.to(
                                    "DELETE",
                                    "/users/" + visit.id("user") + "/sessions"
                                            + (visit.param("id").isEmpty() ? "" : "/" + visit.id("id")),
                                    "/users/" + visit.id("user"))
                            .called(
                                    visit.param("id").isEmpty() ? "End all sessions" : "End a session",
                                    "End",
                                    "Applications are told, and offline access ends too. The user can sign in again.",
                                    Form.Trait.DANGEROUS,
                                    Form.Trait.PERSONAL));

    private LoginForms() {}

    private static Form newClient(PageVisit visit) {
        ObjectNode defaults = Json.object()
                .put("requirePkce", true)
                .put("allowDeviceFlow", true)
                .put("accessTokenSeconds", ClientSettings.USUAL_TOKEN_SECONDS)
                .put("accessTokenType", "rfc9068")
                .put("signingAlgorithm", "RS256");
        return Form.to("POST", visit.clients(), "/clients/{id}")
                .with(
                        NAME,
                        Input.text("type", "Type")
                                .among("confidential", "public")
                                .hinting(
                                        "Public is for one that runs in a browser or on a phone, and so has no secret."),
                        Input.text("clientId", "Client id").hinting("Optional. It cannot be changed later."))
                .with(settings(visit, defaults))
                .called("New application", "Register application", "");
    }

    private static Form editClient(PageVisit visit) {
        ObjectNode client = visit.readNow(client(visit));
        showName(visit, client, "requiredRole", "/roles/");
        showName(visit, client, "serviceUser", "/users/");
        return Form.to("PATCH", client(visit), "/clients/{id}")
                .editing(client, visit, NAME)
                .with(settings(visit, client))
                .called("Edit " + DisplayNames.name(client), "Save", "", traits(visit));
    }

    private static Stream<Input> settings(PageVisit visit, JsonNode values) {
        Stream<Input> addresses = Stream.of(
                lines("redirectUris", "Redirect URIs", values),
                lines("postLogoutRedirectUris", "Redirect URIs after logout", values));
        Stream<Input> others = Stream.of(
                Input.text("backchannelLogoutUri", "Back-channel logout URI")
                        .hinting("Optional. It is called when a user's session or access ends."),
                Input.of("requiredRole", "Required role", "roles").hinting("Optional. Nobody else can sign in."),
                Input.of("serviceUser", "Service user", "users")
                        .hinting("Optional. With client credentials, the application acts as this user."),
                Input.heading("Tokens"),
                Input.text("audience", "Audience").hinting("Of access tokens. Leave empty for the client id."),
                Input.of("accessTokenSeconds", "Lifetime in seconds", "number"),
                Input.text("accessTokenType", "Access token type")
                        .among("rfc9068", "jwt")
                        .hinting("Spring's resource server takes only jwt, unless it is told otherwise."),
                Input.text("signingAlgorithm", "Signing algorithm").among("RS256", "ES256"),
                Input.of("requirePkce", "Require PKCE", "checkbox"),
                Input.of("allowDeviceFlow", "Allow the device flow", "checkbox"));
        return Stream.concat(
                addresses,
                others.filter(input -> visit.isInTenant() || !input.type().matches("roles|users"))
                        .map(input -> input.from(values, visit)));
    }

    private static Input lines(String name, String label, JsonNode values) {
        return Input.list(name, label)
                .hinting("Exact addresses, one on each line.")
                .starting(
                        values.path(name).valueStream().map(JsonNode::asString).collect(Collectors.joining("\n")));
    }

    private static void showName(PageVisit visit, ObjectNode client, String field, String collection) {
        Optional.ofNullable(client.path(field).stringValue(null))
                .flatMap(id -> PageVisit.ifThere(() -> visit.readNow(collection + id)))
                .ifPresent(found -> client.put(field, DisplayNames.name(found)));
    }

    private static String client(PageVisit visit) {
        return visit.clients() + "/" + visit.id("id");
    }

    /** Only a tenant has scheduled changes. */
    private static Form.Trait[] traits(PageVisit visit, Form.Trait... others) {
        return Stream.concat(Stream.of(others), Stream.of(Form.Trait.DIRECTORY).filter(trait -> visit.isInTenant()))
                .toArray(Form.Trait[]::new);
    }
}
