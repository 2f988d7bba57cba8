package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.engine.api.request.Uris;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.validation.Refusal;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import tools.jackson.databind.node.ObjectNode;

/** The forms for groups, roles, the links between them and users, and changes themselves. */
final class GroupAndRoleForms {
    private static final Input NAME = Input.text("name", "Name");
    private static final Input DESCRIPTION = Input.text("description", "Description");
    private static final Input NESTING = Input.of("supportsNesting", "Groups may hold this role", "checkbox");

    static final Input FROM = Input.time("from", "From").hinting("Leave empty for at once.");
    static final Input UNTIL =
            Input.time("until", "Until").hinting("Leave empty for no end. A date alone includes that day.");

    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "new-group",
                    visit -> Form.to("POST", "/groups", "/groups/{id}")
                            .with(NAME, DESCRIPTION)
                            .called("New group", "Create group", "", Form.Trait.DIRECTORY),
            "new-role",
                    visit -> Form.to("POST", "/roles", "/roles/{id}")
                            .with(NAME, DESCRIPTION, NESTING.starting("on"))
                            .called("New role", "Create role", "", Form.Trait.DIRECTORY),
            "edit-group", visit -> edit(visit, "group", NAME, DESCRIPTION, Input.text("externalId", "External id")),
            "edit-role", visit -> edit(visit, "role", NAME, DESCRIPTION, NESTING),
            "delete-group", visit -> delete(visit, "group"),
            "delete-role", visit -> delete(visit, "role"),
            "link", GroupAndRoleForms::link,
            "unlink", GroupAndRoleForms::unlink,
            "revert",
                    visit -> Form.to("POST", "/changes/" + visit.id("revision") + "/revert", "/audit")
                            .called(
                                    "Revert revision " + visit.param("revision"),
                                    "Revert",
                                    "A new change undoes it. Both stay in the audit trail.",
                                    Form.Trait.PREVIEWED,
                                    Form.Trait.DANGEROUS),
            "cancel",
                    visit -> Form.to("DELETE", "/scheduled-changes/" + visit.id("change"), "/scheduled")
                            .called(
                                    "Cancel a scheduled change",
                                    "Cancel the change",
                                    "It will not take effect.",
                                    Form.Trait.DANGEROUS));

    /** One end of a link: given in the address, or else to be picked. */
    private record End(PageVisit visit, String parameter, String collection) {
        boolean isPicked() {
            return !Uris.query(visit.request().getQueryString()).containsKey(parameter);
        }

        String path() {
            return "/" + collection + "/"
                    + (isPicked() ? "name:" + PageVisit.escaped(visit.param(pickedAs())) : visit.id(parameter));
        }

        String name() {
            return isPicked() ? "a " + noun() : DisplayNames.name(visit.readNow(path()));
        }

        Stream<Input> picker() {
            return isPicked()
                    ? Stream.of(Input.apart(pickedAs(), StringUtils.capitalize(noun()), collection)
                            .hinting("Start typing its name."))
                    : Stream.empty();
        }

        /** As the API's errors call it. */
        private String pickedAs() {
            return parameter.equals("member")
                            && collection.equals("groups")
                            && !visit.param("in").equals("roles")
                    ? "child"
                    : noun();
        }

        private String noun() {
            return collection.substring(0, collection.length() - 1);
        }
    }

    private GroupAndRoleForms() {}

    private static Form edit(PageVisit visit, String noun, Input... inputs) {
        String path = "/" + noun + "s/" + visit.id(noun);
        ObjectNode thing = visit.readNow(path);
        return Form.to("PATCH", path, path)
                .editing(thing, visit, inputs)
                .called("Edit " + DisplayNames.name(thing), "Save", "", Form.Trait.DIRECTORY);
    }

    private static Form delete(PageVisit visit, String noun) {
        String path = "/" + noun + "s/" + visit.id(noun);
        return Form.to("DELETE", path, "/" + noun + "s")
                .called(
                        "Delete " + DisplayNames.name(visit.readNow(path)),
                        "Delete " + noun,
                        "Its history is kept, and reverting the deletion brings it back with its links.",
                        Form.Trait.DIRECTORY,
                        Form.Trait.DANGEROUS);
    }

    private static Form link(PageVisit visit) {
        End container = container(visit);
        End member = member(visit);
        boolean role = container.collection.equals("roles");
        ObjectNode present = present(visit, container.path() + member.path());
        return Form.to("PUT", container.path() + member.path(), container.isPicked() ? member.path() : container.path())
                .with(container.picker())
                .with(member.picker())
                .editing(present, visit, FROM, UNTIL)
                .called(
                        role
                                ? "Grant " + container.name() + " to " + member.name()
                                : "Add " + member.name() + " to " + container.name(),
                        present.has("id") ? "Save" : role ? "Grant" : "Add",
                        "",
                        Form.Trait.DIRECTORY);
    }

    /** Empty while there is no such link, or a name is still missing or wrong. */
    private static ObjectNode present(PageVisit visit, String link) {
        try {
            return visit.readNow(link);
        } catch (Refusal noLink) {
            return Json.object();
        }
    }

    private static Form unlink(PageVisit visit) {
        End container = container(visit);
        End member = member(visit);
        boolean role = container.collection.equals("roles");
        return Form.to(
                        "DELETE",
                        container.path() + member.path(),
                        visit.param("back").equals("member") ? member.path() : container.path())
                .called(
                        role
                                ? "Revoke " + container.name() + " from " + member.name()
                                : "Remove " + member.name() + " from " + container.name(),
                        role ? "Revoke" : "Remove",
                        "",
                        role && member.collection.equals("users")
                                ? new Form.Trait[] {Form.Trait.DIRECTORY, Form.Trait.DANGEROUS, Form.Trait.DISMISSES}
                                : new Form.Trait[] {Form.Trait.DIRECTORY, Form.Trait.DANGEROUS});
    }

    private static End container(PageVisit visit) {
        return new End(visit, "container", visit.param("in").equals("roles") ? "roles" : "groups");
    }

    private static End member(PageVisit visit) {
        return new End(visit, "member", visit.param("of").equals("groups") ? "groups" : "users");
    }
}
