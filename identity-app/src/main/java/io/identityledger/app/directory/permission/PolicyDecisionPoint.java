package io.identityledger.app.directory.permission;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.role.Resource;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.access.AccessPath;
import io.identityledger.projections.access.RolePermissions;
import io.identityledger.projections.access.UserAccess;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Decides at one moment. Once warm it reads only memory, and looks at no permission for another action. */
public final class PolicyDecisionPoint {
    private final DirectoryView view;
    private final RolePermissions permissions;

    public PolicyDecisionPoint(DirectoryView view) {
        this.view = view;
        this.permissions = new RolePermissions(view.snapshot());
    }

    /** Text that has ever been a user's id means that user, so nobody takes their place by choosing it as a username. */
    public Optional<UserAccess> subject(String idOrUsername) {
        Snapshot snapshot = view.snapshot();
        Optional<UUID> id = Ids.parse(idOrUsername);
        return id.flatMap(known -> snapshot.find(Tables.USERS, new Ref.ById(known)))
                .or(() -> named(idOrUsername)
                        .filter(user -> snapshot.outlines(
                                        Tables.USERS, id.stream().toList())
                                .isEmpty()))
                .map(user -> UserAccess.of(snapshot, view.tenant().state(), user.state()));
    }

    public Decision decide(UserAccess access, String action, Resource resource) {
        Optional<UserAccess.Denial> bar = access.bar();
        if (bar.isPresent()) {
            return bar.get() == UserAccess.Denial.TENANT_INACTIVE
                    ? Decision.Denial.TENANT_INACTIVE
                    : Decision.Denial.USER_DISABLED;
        }
        List<RolePermissions.Grant> grants = permissions.about(resource.type(), action);
        Decision decision = judge(access, grants, resource, Decision.Denial.NO_PERMISSION);
        UUID user = access.user().id().value();
        if (decision instanceof Decision.Denial sofar
                && resource.id() != null
                && grants.stream()
                        .anyMatch(grant -> grant.forSomeIds() && access.graph().connects(user, grant.role()))) {
            return judge(access, permissions.listing(resource.type(), action, resource.id()), resource, sofar);
        }
        return decision;
    }

    Optional<Version<User>> named(String username) {
        try {
            return Optional.of(Username.of(username).key())
                    .flatMap(key -> view.snapshot().find(Tables.USERS, new Ref.ByName(key)));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    /** A denial names the nearest miss. */
    private static Decision judge(
            UserAccess access, List<RolePermissions.Grant> grants, Resource resource, Decision.Denial sofar) {
        Decision.Denial denial = sofar;
        for (RolePermissions.Grant grant : grants) {
            if (grant.forSomeIds()
                    || !access.graph().connects(access.user().id().value(), grant.role())) {
                continue;
            }
            Optional<AccessPath> path = access.pathTo(grant.role());
            if (!grant.permission().meetsOwnership(access.user(), resource)) {
                denial = path.isPresent() ? Decision.Denial.NOT_OWNER : denial;
            } else if (path.isPresent()) {
                return new Decision.Permit(path.get());
            } else if (denial == Decision.Denial.NO_PERMISSION) {
                denial = Decision.Denial.OUTSIDE_WINDOW;
            }
        }
        return denial;
    }
}
