package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The forms for identity providers, and for a user's factors, links and set-up. */
final class SignInMethodForms {
    private static final Input DOMAINS = Input.text("domains", "Domains")
            .hinting("With commas. A name in one of them leads to this provider, and only their emails count.")
            .writing((body, text) -> body.set(
                    "domains",
                    Json.node(Stream.of(text.split(",", -1))
                            .map(String::strip)
                            .filter(domain -> !domain.isEmpty())
                            .toList())));

    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "new-provider",
                    visit -> provider(
                                    Form.to("POST", "/identity-providers", "/identity-providers"),
                                    Json.object().put("match", "email"),
                                    visit)
                            .called(
                                    "New identity provider",
                                    "Add provider",
                                    "Afterwards, register the redirect URI that is shown at the provider."),
            "edit-provider",
                    visit -> provider(
                                    Form.to("PATCH", provider(visit), "/identity-providers"),
                                    visit.readNow(provider(visit)),
                                    visit)
                            .called("Edit an identity provider", "Save", "Leave the secret empty to keep it."),
            "remove-provider",
                    visit -> Form.to("DELETE", provider(visit), "/identity-providers")
                            .called(
                                    "Remove " + DisplayNames.name(visit.readNow(provider(visit))),
                                    "Remove",
                                    "Sessions that came through it end. People without a password will need a set-up link.",
                                    Form.Trait.DANGEROUS),
            "remove-factor",
                    visit -> about(visit, "DELETE", "/factors/" + visit.id("id"))
                            .called(
                                    "Remove a second factor",
                                    "Remove",
                                    "Be sure that it is the user who asks. If the device was stolen, end their sessions too.",
                                    Form.Trait.DANGEROUS),
            "setup-link",
                    visit -> about(visit, "POST", "/setup-link")
                            .with(Stream.of(Input.of("mail", "Mail it to the user", "checkbox"))
                                    .filter(input -> visit.offersMail()))
                            .called(
                                    "A set-up link",
                                    "Make link",
                                    "It lets its holder choose this user's password, once and within an hour.",
                                    Form.Trait.PERSONAL),
            "link-provider", SignInMethodForms::link,
            "unlink-provider",
                    visit -> about(visit, "DELETE", "/provider-links/" + visit.id("id"))
                            .called(
                                    "Unlink from a provider",
                                    "Unlink",
                                    "Their next sign-in there links them again, if they still match.",
                                    Form.Trait.DANGEROUS));

    private SignInMethodForms() {}

    private static Form.Draft provider(Form.Draft form, JsonNode values, PageVisit visit) {
        return form.editing(
                        values,
                        visit,
                        Input.text("name", "Name").hinting("People see it on the sign-in page."),
                        Input.text("issuer", "Issuer"),
                        Input.text("clientId", "Client id"),
                        Input.of("clientSecret", "Client secret", "new-password"),
                        Input.text("match", "Match users by").among("email", "externalId", "username"),
                        Input.text("claim", "Claim").hinting("Leave empty for email, sub or preferred_username."),
                        Input.of("createUsers", "Create users who match nobody", "checkbox"),
                        Input.of("required", "Required", "checkbox")
                                .hinting(
                                        "Turns its users' passwords and passkeys off. Administrators with a second factor keep theirs."))
                .with(DOMAINS.starting(values.path("domains")
                        .valueStream()
                        .map(JsonNode::asString)
                        .collect(Collectors.joining(", "))));
    }

    private static Form link(PageVisit visit) {
        Map<String, String> byName = new LinkedHashMap<>();
        visit.readNow("/identity-providers")
                .required("items")
                .forEach(provider -> byName.put(
                        DisplayNames.name(provider) + " ("
                                + provider.required("issuer").asString() + ")",
                        provider.required("id").asString()));
        return about(visit, "PUT", "/provider-links/" + byName.getOrDefault(visit.param("provider"), "none"))
                .with(
                        Input.apart("provider", "Provider", "text")
                                .among(byName.keySet().toArray(String[]::new)),
                        Input.text("sub", "Their subject there").hinting("The sub claim of their ID token."))
                .called(
                        "Link to a provider",
                        "Link",
                        "Whoever has this identity can sign in as the user, whatever roles they hold.");
    }

    private static Form.Draft about(PageVisit visit, String method, String rest) {
        return Form.to(method, "/users/" + visit.id("user") + rest, "/users/" + visit.id("user"));
    }

    private static String provider(PageVisit visit) {
        return "/identity-providers/" + visit.id("id");
    }
}
