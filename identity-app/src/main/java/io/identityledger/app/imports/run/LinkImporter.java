package io.identityledger.app.imports.run;

import io.identityledger.app.directory.warning.SyncWarnings;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.imports.file.ImportOptions;
import io.identityledger.app.imports.file.ImportedUser;
import io.identityledger.app.imports.file.UserFile;
import io.identityledger.domain.group.GroupCommand.CreateGroup;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.role.RoleCommand.CreateRole;
import io.identityledger.domain.separation.Separating;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Folding;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives users the groups and roles that a file names, creating any that do not exist. Links that exist keep their
 * windows.
 *
 * @param planned the ids that missing groups and roles will get, so that their links can be announced beforehand
 */
record LinkImporter(Change change, ImportOptions options, Map<String, UUID> planned) {
    private static final int NAME_LIMIT = 10_000;

    LinkImporter(Change change, ImportOptions options) {
        this(change, options, new HashMap<>());
    }

    void define(UserFile.Definition definition) {
        Id id = findOrCreate(
                definition.isRole(),
                Name.of(definition.name()),
                definition.description() == null ? null : Prose.of(definition.description()));
        Member group = new Member(Member.Type.GROUP, id.value());
        definition.memberOf().forEach(parent -> join(false, parent, group));
        definition.roles().forEach(role -> join(true, role, group));
    }

    /** @param justDrawn whether nobody can have known the user's id, from which those of the links are derived */
    void expect(UserId user, ImportedUser entry, boolean justDrawn) {
        for (boolean roles : List.of(false, true)) {
            names(roles, entry).stream()
                    .map(Folding::key)
                    .map(key -> find(roles, key).orElseGet(() -> new GroupId(plannedId(roles, key))))
                    .forEach(container -> {
                        LinkId link = LinkId.of(container, Member.of(user));
                        if (justDrawn) {
                            change.transaction().expectNew(link.value());
                            change.directory().table(links(roles)).offer(link.value(), null);
                        } else {
                            change.transaction().expect(link.value());
                            change.directory().expect(links(roles), Ref.to(link));
                        }
                    });
        }
    }

    /** Removals come first, so that a move between two separated roles is no conflict. */
    void link(UserId user, ImportedUser entry) {
        forBothKinds(roles -> {
            if (Boolean.TRUE.equals(options.exactLinks()) && (roles ? entry.roles() : entry.groups()) != null) {
                Set<Id> named = names(roles, entry).stream()
                        .flatMap(name -> find(roles, Name.of(name).key()).stream())
                        .collect(Collectors.toSet());
                change.directory().linksOf(links(roles), user).stream()
                        .filter(link -> !named.contains(link.container()) && !hasRule(link.container()))
                        .forEach(this::remove);
            }
        });
        forBothKinds(roles -> names(roles, entry).forEach(name -> join(roles, name, Member.of(user))));
    }

    private static void forBothKinds(Consumer<Boolean> action) {
        for (boolean roles : List.of(false, true)) {
            try {
                action.accept(roles);
            } catch (Refusal refusal) {
                throw new Refusal(
                        refusal.kind(),
                        refusal.errors().stream()
                                .map(error ->
                                        Finding.invalid(roles ? "roles" : "groups", error.code(), error.message()))
                                .toList());
            }
        }
    }

    private boolean hasRule(Id container) {
        return change.directory().ruledGroups().stream()
                .anyMatch(group -> group.id().equals(container));
    }

    private void join(boolean role, String name, Member member) {
        Id container = findOrCreate(role, Name.of(name), null);
        if (change.directory()
                .find(links(role), Ref.to(LinkId.of(container, member)))
                .isEmpty()) {
            if (container instanceof RoleId granted
                    && BuiltInRole.includes(granted, change.transaction().tenant())
                    && !Boolean.TRUE.equals(options.grantBuiltInRoles())) {
                throw Refusal.invalid(
                        "import.built-in-role",
                        "This role gives rights over the directory itself. If that is meant, set grantBuiltInRoles; if it is a job title, map the column to attribute");
            }
            add(container, member);
        }
    }

    /** A stale group in a mover's row, or a conflict in a leaver's, must not keep the rest of it from being applied. */
    private void add(Id container, Member member) {
        try {
            change.send(LinkCommand.linking(container, member, null));
        } catch (Refusal refusal) {
            boolean leaver = change.directory()
                    .existing(Tables.USERS, member.typedId())
                    .filter(user -> !user.enablement().enabled())
                    .isPresent();
            if (!refusal.code().equals("group.ruled")
                    && !(leaver && refusal.code().equals(Separating.VIOLATED))) {
                throw refusal;
            }
            SyncWarnings.leftOut(change, container, member, container instanceof GroupId ? "groups" : "roles", refusal);
        }
    }

    private void remove(Link link) {
        if (!change.owners().isBuiltInRole(link.container())) {
            change.send(LinkCommand.unlinking(link.container(), link.member()));
        }
    }

    private List<String> names(boolean roles, ImportedUser entry) {
        ImportedUser.Names names = roles ? entry.roles() : entry.groups();
        List<String> given = names == null
                ? List.of()
                : names.given(name -> find(roles, Folding.key(name)).isPresent());
        if (given.size() > NAME_LIMIT) {
            throw Refusal.invalid("list.too-long", "Must have at most " + NAME_LIMIT + " entries");
        }
        return given;
    }

    private Id findOrCreate(boolean role, Name name, @Nullable Prose description) {
        return find(role, name.key()).orElseGet(() -> {
            Command creation = role
                    ? new CreateRole(new RoleId(plannedId(true, name.key())), name, description, true)
                    : new CreateGroup(new GroupId(plannedId(false, name.key())), name, null, description);
            change.send(creation);
            return creation.id();
        });
    }

    private UUID plannedId(boolean role, String key) {
        return planned.computeIfAbsent(role + key, unused -> Ids.next());
    }

    private Optional<Id> find(boolean role, String key) {
        return key.indexOf(0) >= 0
                ? Optional.empty()
                : (role ? change.directory().roles() : change.directory().groups())
                        .named(key)
                        .map(Entity::id);
    }

    private static Table<? extends Link> links(boolean roles) {
        return roles ? Tables.ASSIGNMENTS : Tables.MEMBERSHIPS;
    }
}
