package io.identityledger.app.directory.role;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.EntityHandlers;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.ownership.Ownership;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.role.PermissionSet;
import io.identityledger.domain.role.Role;
import io.identityledger.domain.role.RoleCommand;
import io.identityledger.domain.role.RoleCommand.ChangeRole;
import io.identityledger.domain.role.RoleCommand.CreateRole;
import io.identityledger.domain.role.RoleCommand.DeleteRole;
import io.identityledger.domain.role.RolePermission;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Rule;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.NameSearch;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public record RoleRoutes() implements Routes {
    private static final String ROLES = Route.TENANT + "/roles";
    public static final String ROLE = ROLES + "/{role}";
    private static final String SOME_PERMISSIONS = """
        {"permissions": [{"resource": "invoice", "action": "approve"}]}
        """;

    record NewRole(
            @Nullable RoleId id,
            Name name,
            @Nullable Prose description,
            @Nullable Boolean supportsNesting,
            @Nullable List<RolePermission> permissions,
            @Nullable List<Line> owners,
            Ownership.@Nullable Requestable requestable) {}

    record RoleFields(
            Name name,
            @Nullable Prose description,
            @Nullable Boolean supportsNesting,
            @Nullable List<RolePermission> permissions,
            @Nullable List<Line> owners,
            Ownership.@Nullable Requestable requestable) {}

    record SomePermissions(List<RolePermission> permissions) {}

    record RoleAnswer(
            RoleId id,
            Name name,
            @Nullable Prose description,
            boolean supportsNesting,
            List<RolePermission> permissions,
            List<UserId> owners,
            Ownership.@Nullable Requestable requestable,
            boolean builtIn,
            Instant createdAt,
            Instant changedAt)
            implements Revalidatable {
        static final CsvLayout<RoleAnswer> SHEET = CsvLayout.of(
                "id,name,description,supportsNesting,builtIn,createdAt,changedAt",
                role -> Stream.of(CsvLayout.Row.of(
                        role.id,
                        role.name,
                        role.description,
                        role.supportsNesting,
                        role.builtIn,
                        role.createdAt,
                        role.changedAt)));

        static RoleAnswer of(Version<Role> version, TenantId tenant) {
            Role role = version.state();
            return new RoleAnswer(
                    role.id(),
                    role.name(),
                    role.description(),
                    role.supportsNesting(),
                    role.allows(),
                    role.owned().owners(),
                    role.owned().requestable(),
                    BuiltInRole.includes(role.id(), tenant),
                    version.createdAt(),
                    version.changedAt());
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(ROLES, Permission.WRITE, "Create a role")
                        .takes(NewRole.class, """
{"name": "Approver"}
""")
                        .answers(201, RoleAnswer.class)
                        .command("Create the role {name}", RoleRoutes::create),
                Route.get(ROLES, Permission.READ, "List or search roles, by name")
                        .with(NameSearch.class)
                        .list(
                                RoleAnswer.class,
                                Handler.Listing.of(RoleRoutes::search).asCsv(RoleAnswer.SHEET)),
                Route.get(ROLE, Permission.READ, "Read a role")
                        .answers(RoleAnswer.class)
                        .query((call, view) -> handlers(call).read(call, view)),
                Route.patch(ROLE, Permission.WRITE, "Change a role")
                        .takes(RoleFields.class, """
{"description": "May approve invoices"}
""")
                        .answers(RoleAnswer.class)
                        .command("Change the {fields} of {role}", RoleRoutes::change),
                Route.post(ROLE + "/add-permissions", Permission.WRITE, "Add permissions to those that a role has")
                        .takes(SomePermissions.class, SOME_PERMISSIONS)
                        .answers(RoleAnswer.class)
                        .command("Add permissions to {role}", RoleRoutes::addPermissions),
                Route.post(
                                ROLE + "/remove-permissions",
                                Permission.WRITE,
                                "Remove permissions from a role, or some of their ids")
                        .takes(SomePermissions.class, SOME_PERMISSIONS)
                        .answers(RoleAnswer.class)
                        .command("Remove permissions from {role}", RoleRoutes::removePermissions),
                Route.delete(ROLE, Permission.WRITE, "Delete a role")
                        .command(
                                "Delete the role {role}",
                                call -> handlers(call).delete(call, role -> new DeleteRole(role.id()))));
    }

    private static EntityHandlers<Role, RoleAnswer> handlers(Call call) {
        TenantId tenant = call.log();
        return new EntityHandlers<>(Tables.ROLES, "role", role -> RoleAnswer.of(role, tenant));
    }

    private static CommandStep create(Call call) {
        NewRole role = call.body(NewRole.class);
        RoleId id = new RoleId(call.newId(role.id()));
        return handlers(call)
                .create(
                        call,
                        new CreateRole(
                                id, role.name(), role.description(), requireNonNullElse(role.supportsNesting(), true)),
                        change -> Stream.<Command>concat(
                                        Stream.ofNullable(role.permissions())
                                                .map(permissions -> new RoleCommand.SetPermissions(id, permissions)),
                                        new OwnershipFields(role.owners(), role.requestable())
                                                .replacing(Ownership.NONE, call, change).stream()
                                                        .map(ownership ->
                                                                new RoleCommand.SetRoleOwnership(id, ownership)))
                                .toList());
    }

    /** Each part is sent only if it differs, so that removing permissions counts as only taking access away. */
    private static CommandStep change(Call call) {
        UnaryOperator<RoleFields> patch = call.patch(RoleFields.class);
        return handlers(call).changeBy(call, (role, change) -> {
            RoleFields wanted = patch.apply(new RoleFields(
                    role.name(),
                    role.description(),
                    role.supportsNesting(),
                    role.permissions(),
                    OwnershipFields.ownersOf(role),
                    role.owned().requestable()));
            var defined = new ChangeRole(
                    role.id(), wanted.name(), wanted.description(), requireNonNullElse(wanted.supportsNesting(), true));
            List<Command> commands = new ArrayList<>();
            if (!defined.equals(new ChangeRole(role.id(), role.name(), role.description(), role.supportsNesting()))) {
                commands.add(defined);
            }
            if (!Objects.equals(wanted.permissions(), role.permissions())) {
                commands.add(
                        new RoleCommand.SetPermissions(role.id(), requireNonNullElse(wanted.permissions(), List.of())));
            }
            new OwnershipFields(wanted.owners(), wanted.requestable())
                    .replacing(role.owned(), call, change)
                    .ifPresent(ownership -> commands.add(new RoleCommand.SetRoleOwnership(role.id(), ownership)));
            return commands;
        });
    }

    private static CommandStep addPermissions(Call call) {
        List<RolePermission> added = somePermissions(call);
        return handlers(call)
                .change(
                        call,
                        role -> new RoleCommand.SetPermissions(
                                role.id(),
                                Stream.concat(
                                                role.allows().stream(),
                                                new PermissionSet(role.allows()).struckFrom(added).stream())
                                        .toList()));
    }

    private static CommandStep removePermissions(Call call) {
        List<RolePermission> removed = somePermissions(call);
        CommandStep removal = handlers(call)
                .change(
                        call,
                        role -> new RoleCommand.SetPermissions(
                                role.id(), new PermissionSet(removed).struckFrom(role.allows())));
        return change -> {
            Answer answer = removal.run(change);
            PermissionSet left = new PermissionSet(change.directory()
                    .get(Tables.ROLES, call.ref("role"))
                    .state()
                    .allows());
            Rule<RolePermission> gone = Rule.warning(
                    "permission.still-allowed",
                    "The role still allows this, by a wider permission",
                    permission -> !left.lacking(permission).equals(Optional.of(permission)));
            return answer.with(Notification.check(removed, Rule.each(gone).at("permissions")));
        };
    }

    private static List<RolePermission> somePermissions(Call call) {
        List<RolePermission> permissions = call.body(SomePermissions.class).permissions();
        Notification.check(permissions, RolePermission.SOUND).orRefuse();
        return permissions;
    }

    private static Page<RoleAnswer> search(Call call, DirectoryView view, Seek seek) {
        return call.parameters(NameSearch.class)
                .in(view.snapshot(), Tables.ROLES, seek)
                .map(role -> RoleAnswer.of(role, call.log()));
    }
}
