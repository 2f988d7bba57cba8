package io.identityledger.app.directory.permission;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.role.OwnerField;
import io.identityledger.domain.role.Resource;
import io.identityledger.domain.role.RolePermission;
import io.identityledger.domain.role.Term;
import io.identityledger.projections.access.AccessPath;
import io.identityledger.projections.access.Holders;
import io.identityledger.projections.access.RolePermissions;
import io.identityledger.projections.access.UserAccess;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The questions that leave a part of a decision open. Each result would be permitted. */
public record PermissionSearch(DirectoryView view) {
    /** The users who may do it, in the order of their ids. */
    public Page<UUID> subjects(String action, Resource resource, Seek seek) {
        List<RolePermissions.Grant> grants = new RolePermissions(view.snapshot()).reaching(action, resource);
        Set<UUID> roles = grants.stream()
                .filter(grant -> !grant.isLimited())
                .map(RolePermissions.Grant::role)
                .collect(Collectors.toSet());
        List<UUID> holders = new Holders(view.snapshot())
                .ofAny(view.tenant().state(), roles, new Seek(seek.after(), seek.rows()))
                .items();
        PolicyDecisionPoint decider = new PolicyDecisionPoint(view);
        Stream<UUID> owners = grants.stream()
                .map(RolePermissions.Grant::permission)
                .flatMap(permission -> Stream.ofNullable(permission.ownerProperty())
                        .flatMap(property ->
                                Stream.ofNullable(resource.properties().get(property.value())))
                        .map(value -> new Owner(permission.ownerField(), value)))
                .distinct()
                .flatMap(owner -> usersMeantBy(owner, decider))
                .distinct()
                .filter(id -> seek.isBefore(Seek.Position.of(id)))
                .sorted(Ids.ORDER)
                .filter(id -> decider.subject(id.toString())
                        .filter(access -> access.user().id().value().equals(id)
                                && decider.decide(access, action, resource) instanceof Decision.Permit)
                        .isPresent())
                .limit(seek.rows());
        return seek.within(
                Stream.concat(holders.stream(), owners.toList().stream()).collect(Collectors.toSet()),
                Seek.Position::of);
    }

    /** By name. Where the user may do anything, that is {@code *} and every action that any role names for the type. */
    public Page<String> actions(UserAccess access, Resource resource, Seek seek) {
        NavigableSet<String> first = new TreeSet<>();
        Consumer<String> offer = action -> {
            if (seek.isBefore(position(action)) && first.add(action) && first.size() > seek.rows()) {
                first.pollLast();
            }
        };
        RolePermissions permissions = new RolePermissions(view.snapshot());
        Set<UUID> withAny = permissions.roles().keySet();
        for (AccessPath path : access.roles()) {
            UUID role = path.last().container();
            for (RolePermission permission :
                    withAny.contains(role) ? permissions.of(role) : List.<RolePermission>of()) {
                String action = permission.action().value();
                if (permission.allows(access.user(), action, resource)) {
                    if (action.equals(Term.ANY)) {
                        permissions.forEachAction(resource.type(), offer);
                        return seek.page(List.copyOf(first), PermissionSearch::position);
                    }
                    offer.accept(action);
                }
            }
        }
        return seek.page(List.copyOf(first), PermissionSearch::position);
    }

    private record Owner(@Nullable OwnerField field, String value) {}

    private Stream<UUID> usersMeantBy(Owner owner, PolicyDecisionPoint decider) {
        if (owner.field == null) {
            return Ids.parse(owner.value).stream();
        }
        if (owner.field.isUsername()) {
            return decider.named(owner.value).map(Version::id).stream();
        }
        return owner.value.indexOf(0) >= 0
                ? Stream.empty()
                : view
                        .snapshot()
                        .sql("SELECT id FROM user_version v WHERE external_id = :owner AND " + Snapshot.VISIBLE)
                        .param("owner", owner.value)
                        .query((row, index) -> row.getObject(1, UUID.class))
                        .list()
                        .stream();
    }

    private static Seek.Position position(String action) {
        return new Seek.Position(action, IdRange.ALL.first());
    }
}
