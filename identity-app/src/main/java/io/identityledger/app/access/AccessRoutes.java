package io.identityledger.app.access;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Routes;
import io.identityledger.app.query.View;
import io.identityledger.app.user.UserRoutes;
import io.identityledger.projections.access.AccessPath;
import io.identityledger.projections.access.UserAccess;
import io.identityledger.projections.directory.Tables;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record AccessRoutes() implements Routes {
    /** @param revision the change that made the last link: the role's assignment, or the membership of the group */
    record Reached(UUID id, String name, List<Via> via, long revision) {
        static Reached by(AccessPath path) {
            return new Reached(
                    path.last().container(),
                    path.last().name(),
                    Via.along(path),
                    path.last().revision());
        }
    }

    /** @param revision the change that assigned the role */
    record Verdict(boolean granted, List<Via> via, @Nullable Long revision, UserAccess.@Nullable Denial reason) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(UserRoutes.USER + "/roles", Permission.READ.orSelf(), "List the roles that a user holds")
                        .list(
                                Reached.class,
                                (call, view, seek) ->
                                        access(call, view).roles(seek).map(Reached::by)),
                Route.get(
                                UserRoutes.USER + "/groups",
                                Permission.READ,
                                "List the groups that a user is in, directly or not")
                        .list(
                                Reached.class,
                                (call, view, seek) ->
                                        access(call, view).groups(seek).map(Reached::by)),
                Route.get(
                                UserRoutes.USER + "/roles/{role}",
                                Permission.READ.orSelf(),
                                "Check whether a user holds a role, and why")
                        .answers(Verdict.class)
                        .query(AccessRoutes::check));
    }

    private static Answer check(Call call, View view) {
        UserAccess access = access(call, view);
        UUID role = view.snapshot().get(Tables.ROLES, call.ref("role")).id();
        return Answer.ok(access.pathTo(role)
                .map(path -> new Verdict(true, Via.along(path), path.last().revision(), null))
                .orElseGet(() -> new Verdict(false, List.of(), null, access.denial(role))));
    }

    private static UserAccess access(Call call, View view) {
        return UserAccess.of(
                view.snapshot(),
                view.tenant().state(),
                view.snapshot().get(Tables.USERS, call.ref("user")).state());
    }
}
