package io.identityledger.app.directory.group;

import io.identityledger.app.directory.role.OwnershipFields;
import io.identityledger.app.engine.api.request.CommandOptions;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.app.engine.api.response.DryRunDetails;
import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.EntityHandlers;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.group.Group;
import io.identityledger.domain.group.GroupCommand;
import io.identityledger.domain.group.GroupCommand.ChangeGroup;
import io.identityledger.domain.group.GroupCommand.CreateGroup;
import io.identityledger.domain.group.GroupCommand.DeleteGroup;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.ownership.Ownership;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.NameSearch;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

@Component
public record GroupRoutes(RulePreviews previews) implements Routes {
    private static final String GROUPS = Route.TENANT + "/groups";
    public static final String GROUP = GROUPS + "/{group}";
    private static final EntityHandlers<Group, GroupAnswer> RESOURCE =
            new EntityHandlers<>(Tables.GROUPS, "group", GroupAnswer::of);

    record NewGroup(
            @Nullable GroupId id,
            Name name,
            @Nullable ExternalId externalId,
            @Nullable Prose description,
            @Nullable List<Line> owners,
            Ownership.@Nullable Requestable requestable,
            @Nullable Prose rule) {}

    record GroupSearch(@Nullable ExternalId externalId) {}

    record GroupFields(
            Name name,
            @Nullable ExternalId externalId,
            @Nullable Prose description,
            @Nullable List<Line> owners,
            Ownership.@Nullable Requestable requestable,
            @Nullable Prose rule) {}

    record GroupAnswer(
            GroupId id,
            Name name,
            @Nullable ExternalId externalId,
            @Nullable Prose description,
            List<UserId> owners,
            Ownership.@Nullable Requestable requestable,
            @Nullable Prose rule,

            @Description("Present while its rule is still being applied to the users") @Nullable
            Instant applyingRuleSince,

            Instant createdAt,
            Instant changedAt)
            implements Revalidatable {
        static final CsvLayout<GroupAnswer> SHEET = CsvLayout.of(
                "id,name,externalId,description,createdAt,changedAt",
                group -> Stream.of(CsvLayout.Row.of(
                        group.id, group.name, group.externalId, group.description, group.createdAt, group.changedAt)));

        static GroupAnswer of(Version<Group> version) {
            Group group = version.state();
            return new GroupAnswer(
                    group.id(),
                    group.name(),
                    group.externalId(),
                    group.description(),
                    group.owned().owners(),
                    group.owned().requestable(),
                    group.rule(),
                    group.applyingRuleSince(),
                    version.createdAt(),
                    version.changedAt());
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(GROUPS, Permission.WRITE, "Create a group")
                        .takes(NewGroup.class, """
{"name": "Finance"}
""")
                        .answers(201, GroupAnswer.class)
                        .command("Create the group {name}", this::create),
                Route.get(GROUPS, Permission.READ, "List or search groups, by name")
                        .with(NameSearch.class)
                        .with(GroupSearch.class)
                        .list(
                                GroupAnswer.class,
                                Handler.Listing.of(GroupRoutes::search).asCsv(GroupAnswer.SHEET)),
                Route.get(GROUP, Permission.READ, "Read a group")
                        .answers(GroupAnswer.class)
                        .query(RESOURCE::read),
                Route.patch(GROUP, Permission.WRITE, "Change a group")
                        .takes(GroupFields.class, """
{"description": "Pays the bills"}
""")
                        .answers(GroupAnswer.class)
                        .command("Change the {fields} of {group}", this::change),
                Route.post(GROUP + "/apply-rule", Permission.WRITE, "Judge every user by a group's rule again")
                        .answers(GroupAnswer.class)
                        .command(
                                "Apply the rule of {group}",
                                call -> RESOURCE.change(call, group -> new GroupCommand.ApplyRule(group.id()))),
                Route.delete(GROUP, Permission.WRITE, "Delete a group")
                        .command(
                                "Delete the group {group}",
                                call -> RESOURCE.delete(call, group -> new DeleteGroup(group.id()))));
    }

    private CommandStep create(Call call) {
        NewGroup group = call.body(NewGroup.class);
        GroupId id = new GroupId(call.newId(group.id()));
        return previewing(
                call,
                null,
                RESOURCE.create(
                        call,
                        new CreateGroup(id, group.name(), group.externalId(), group.description()),
                        change -> governing(
                                new Group(id, group.name(), null, null, true),
                                new OwnershipFields(group.owners(), group.requestable()),
                                group.rule(),
                                call,
                                change)));
    }

    /** Each part is sent only if it differs, so that removing an owner counts as only taking access away. */
    private CommandStep change(Call call) {
        UnaryOperator<GroupFields> patch = call.patch(GroupFields.class);
        return previewing(call, call.ref("group"), RESOURCE.changeBy(call, (group, change) -> {
            GroupFields wanted = patch.apply(new GroupFields(
                    group.name(),
                    group.externalId(),
                    group.description(),
                    OwnershipFields.ownersOf(group),
                    group.owned().requestable(),
                    group.rule()));
            Command defined = new ChangeGroup(group.id(), wanted.name(), wanted.externalId(), wanted.description());
            return Stream.concat(
                            Stream.of(defined)
                                    .filter(command -> !command.equals(new ChangeGroup(
                                            group.id(), group.name(), group.externalId(), group.description()))),
                            governing(
                                    group,
                                    new OwnershipFields(wanted.owners(), wanted.requestable()),
                                    wanted.rule(),
                                    call,
                                    change)
                                    .stream())
                    .toList();
        }));
    }

    /** A group cannot have a rule and be requestable, so whichever it gives up goes first. */
    private static List<Command> governing(
            Group group, OwnershipFields ownership, @Nullable Prose rule, Call call, Change change) {
        List<Command> commands = new ArrayList<>();
        ownership
                .replacing(group.owned(), call, change)
                .ifPresent(wanted -> commands.add(new GroupCommand.SetGroupOwnership(group.id(), wanted)));
        if (!Objects.equals(rule, group.rule())) {
            commands.add(rule == null ? 0 : commands.size(), new GroupCommand.SetRule(group.id(), rule));
        }
        return commands;
    }

    private CommandStep previewing(Call call, @Nullable Ref group, CommandStep step) {
        JsonNode rule = call.json().path("rule");
        if (!rule.isString() || !call.parameters(CommandOptions.class).isDryRun()) {
            return step;
        }
        DryRunDetails preview = previews.of(call.currentTenant(), group, Prose.of(rule.stringValue()));
        return change -> Answer.ok(preview).with(step.run(change).findings());
    }

    private static Page<GroupAnswer> search(Call call, DirectoryView view, Seek seek) {
        NameSearch names = call.parameters(NameSearch.class);
        ExternalId externalId = call.parameters(GroupSearch.class).externalId();
        return (externalId == null
                        ? names.in(view.snapshot(), Tables.GROUPS, seek)
                        : view.snapshot()
                                .fewByName(
                                        Tables.GROUPS,
                                        names.filter().where("v.external_id = ?", externalId.value()),
                                        seek))
                .map(GroupAnswer::of);
    }
}
