package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

final class UserForms {
    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "new-user",
                    visit -> Form.to("POST", "/users", "/users/{id}")
                            .with(Input.text("username", "Username"))
                            .with(details(Json.object(), visit))
                            .with(employment(Json.object(), visit))
                            .with(Input.newPassword(
                                    "password", "Password", "Optional. A few unrelated words make a good one."))
                            .called("New user", "Create user", "", Form.Trait.DIRECTORY),
            "edit-user", UserForms::edit,
            "disable-user",
                    visit -> about(visit, "POST", "/disable")
                            .called(
                                    "Disable " + name(visit),
                                    "Disable user",
                                    "They keep their groups, but hold no role and cannot sign in. For a leaver, set the date below.",
                                    Form.Trait.DISMISSES,
                                    Form.Trait.DIRECTORY,
                                    Form.Trait.DANGEROUS),
            "enable-user",
                    visit -> about(visit, "POST", "/enable")
                            .called(
                                    "Enable " + name(visit),
                                    "Enable user",
                                    "They regain the roles that their groups and assignments give.",
                                    Form.Trait.DIRECTORY),
            "delete-user",
                    visit -> about(visit, "DELETE", "")
                            .called(
                                    "Delete " + name(visit),
                                    "Delete user",
                                    "Their history is kept, and the deletion can be reverted.",
                                    Form.Trait.DISMISSES,
                                    Form.Trait.DIRECTORY,
                                    Form.Trait.DANGEROUS),
            "reset-password",
                    visit -> about(visit, "PUT", "/password")
                            .with(Input.newPassword("password", "New password", ""))
                            .called(
                                    "Reset the password of " + name(visit),
                                    "Reset password",
                                    "All their sessions end.",
                                    Form.Trait.DIRECTORY),
            "edit-profile",
                    visit -> Form.to("PATCH", "/users/me", "/me")
                            .with(details(visit.readNow("/users/me"), visit))
                            .called("Edit your details", "Save", "", Form.Trait.PERSONAL),
            "change-password",
                    visit -> Form.to("PUT", "/users/me/password", "/me")
                            .with(Input.of("currentPassword", "Current password", "current-password"))
                            .with(Input.newPassword(
                                    "password", "New password", "A few unrelated words make a good one."))
                            .called(
                                    "Change your password",
                                    "Change password",
                                    "Your other sessions end.",
                                    Form.Trait.PERSONAL));

    private UserForms() {}

    private static Form edit(PageVisit visit) {
        ObjectNode user = visit.readNow("/users/" + visit.id("user"));
        Stream<Input> attributes = user.path("attributes")
                .propertyStream()
                .map(attribute -> Input.text("attributes." + attribute.getKey(), attribute.getKey())
                        .starting(attribute.getValue().asString())
                        .writing((body, text) -> body.withObjectProperty("attributes")
                                .put(attribute.getKey(), text.isEmpty() ? null : text)));
        return about(visit, "PATCH", "")
                .editing(user, visit, Input.text("username", "Username"))
                .with(details(user, visit))
                .with(employment(user, visit))
                .with(attributes)
                .with(Input.text("attributes", "New attribute")
                        .hinting("As name = value.")
                        .writing((body, text) -> body.withObjectProperty("attributes")
                                .put(
                                        text.replaceFirst("=.*", "").strip(),
                                        text.replaceFirst("[^=]*=?", "").strip())))
                .called("Edit " + DisplayNames.name(user), "Save", "", Form.Trait.DIRECTORY);
    }

    private static Stream<Input> details(ObjectNode user, PageVisit visit) {
        Stream<Input> names = Stream.of(
                Input.text("displayName", "Display name"),
                Input.text("name.givenName", "Given name"),
                Input.text("name.familyName", "Family name"));
        return Stream.concat(names.map(input -> input.from(user, visit)), ContactInputs.of(user, visit));
    }

    private static Stream<Input> employment(ObjectNode user, PageVisit visit) {
        return Stream.of(
                        Input.heading("Account"),
                        Input.text("externalId", "External id"),
                        Input.time("enablement.from", "Enabled from"),
                        Input.time("enablement.until", "Enabled until"))
                .map(input -> input.from(user, visit));
    }

    static Form.Draft about(PageVisit visit, String method, String action) {
        return Form.to(method, "/users/" + visit.id("user") + action, "/users/" + visit.id("user"));
    }

    static String name(PageVisit visit) {
        return PageVisit.ifThere(() -> DisplayNames.name(visit.readNow("/users/" + visit.id("user"))))
                .orElse("this user");
    }
}
