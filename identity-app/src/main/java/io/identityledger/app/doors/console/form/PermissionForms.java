package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.PermissionText;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The forms for a role's permissions. Each names only what it changes, so that it can be dated ahead without undoing later edits. */
final class PermissionForms {
    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "add-permission",
                    visit -> form(visit, role(visit) + "/add-permissions", Json.object())
                            .called(
                                    "Add a permission to " + DisplayNames.name(visit.readNow(role(visit))),
                                    "Add",
                                    "",
                                    Form.Trait.DIRECTORY)
                            .wrapped(PermissionForms::alone),
            "edit-permission", PermissionForms::edit,
            "remove-permission",
                    visit -> {
                        JsonNode permission = named(visit);
                        return Form.to("POST", role(visit) + "/remove-permissions", back(visit))
                                .called(
                                        "Remove a permission",
                                        "Remove",
                                        "This role will no longer let its holders " + PermissionText.of(permission)
                                                + ".",
                                        Form.Trait.DIRECTORY,
                                        Form.Trait.DANGEROUS)
                                .wrapped(body -> alone(permission));
                    });

    private PermissionForms() {}

    private static Form edit(PageVisit visit) {
        JsonNode old = named(visit);
        return form(visit, "/changes", old)
                .called("Edit a permission", "Save", "", Form.Trait.DIRECTORY)
                .wrapped(edited -> {
                    ObjectNode batch = Json.object();
                    ArrayNode commands = batch.putArray("commands");
                    commands.addObject()
                            .put("method", "POST")
                            .put("path", role(visit) + "/remove-permissions")
                            .set("body", alone(old));
                    commands.addObject()
                            .put("method", "POST")
                            .put("path", role(visit) + "/add-permissions")
                            .set("body", alone(edited));
                    return batch;
                });
    }

    private static Form.Draft form(PageVisit visit, String path, JsonNode values) {
        return Form.to("POST", path, back(visit))
                .editing(
                        values,
                        visit,
                        Input.text("resource", "Resource type")
                                .hinting("As your application calls it, or * for every type."),
                        Input.text("action", "Action").hinting("Or * for every action."),
                        Input.text("ownerProperty", "Owner property")
                                .hinting("Optional. Limits it to resources whose property of this name is the user."))
                .with(
                        Input.text("ownerField", "That property holds the user's")
                                .among("id", "externalId", "username")
                                .starting(values.path("ownerField").asString("id"))
                                .hinting("A name can pass to someone else, and what it owns goes with it.")
                                .writing((body, text) -> body.put("ownerField", text.equals("id") ? null : text)),
                        Input.of("ids", "Only these ids", "textarea")
                                .hinting("One on each line. Leave empty for all.")
                                .starting(values.path("ids")
                                        .valueStream()
                                        .map(JsonNode::asString)
                                        .collect(Collectors.joining("\n")))
                                .writing((body, text) -> body.set(
                                        "ids",
                                        Json.node(text.lines()
                                                .map(String::strip)
                                                .filter(id -> !id.isEmpty())
                                                .toList()))));
    }

    private static JsonNode named(PageVisit visit) {
        return visit.readNow(role(visit))
                .required("permissions")
                .valueStream()
                .filter(permission -> PermissionText.key(permission).equals(visit.param("permission")))
                .findAny()
                .orElseThrow(() -> Refusal.notFound("permission"));
    }

    private static ObjectNode alone(JsonNode permission) {
        return Json.object().set("permissions", Json.node(List.of(permission)));
    }

    private static String role(PageVisit visit) {
        return "/roles/" + visit.id("role");
    }

    private static String back(PageVisit visit) {
        return role(visit) + "/permissions";
    }
}
