package io.identityledger.app.access;

import io.identityledger.app.api.Call;
import io.identityledger.app.api.Handler;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Routes;
import io.identityledger.app.group.GroupRoutes;
import io.identityledger.app.link.LinkAnswer;
import io.identityledger.app.query.View;
import io.identityledger.app.role.RoleRoutes;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.access.DirectLinks;
import io.identityledger.projections.access.Holders;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record HolderRoutes() implements Routes {
    /** @param all also links whose window has not begun or is over */
    record Direct(@Nullable Boolean all) {}

    record Effective(@Nullable Boolean effective) {}

    /** @param revision the change that made the last link: the role's assignment, or the membership of the group */
    record HolderAnswer(
            UserId id,
            @Nullable Username username,
            List<Via> via,
            long revision,
            @Nullable List<Withheld> withheld) {
        static HolderAnswer of(Holders.Holder holder) {
            User user = holder.user().state();
            return new HolderAnswer(
                    user.id(),
                    user.username(),
                    Via.along(holder.path()),
                    holder.path().last().revision(),
                    holder.user().withheldOf("username"));
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(
                                GroupRoutes.GROUP + "/members",
                                Permission.READ,
                                "List a group's direct members, or with effective=true all its users, each with via")
                        .with(Direct.class)
                        .with(Effective.class)
                        .answers(LinkAnswer.class)
                        .by(new Handler.Listing<>(HolderRoutes::members, true)),
                Route.get(
                                RoleRoutes.ROLE + "/assignments",
                                Permission.READ,
                                "List the users and groups that a role is assigned to")
                        .with(Direct.class)
                        .list(
                                LinkAnswer.class,
                                (call, view, seek) -> direct(Tables.ASSIGNMENTS, role(call, view), call, view, seek)),
                Route.get(RoleRoutes.ROLE + "/holders", Permission.READ, "List the users who hold a role")
                        .list(HolderAnswer.class, HolderRoutes::holders));
    }

    private static Page<Object> members(Call call, View view, Seek seek) {
        GroupId group =
                view.snapshot().get(Tables.GROUPS, call.ref("group")).state().id();
        if (!Boolean.TRUE.equals(call.parameters(Effective.class).effective())) {
            return direct(Tables.MEMBERSHIPS, group, call, view, seek).map(link -> link);
        }
        if (Boolean.TRUE.equals(call.parameters(Direct.class).all())) {
            throw Refusal.Kind.MALFORMED.at("all", "parameter.exclusive", "Give all or effective, not both");
        }
        return new Holders(view.snapshot()).of(group, seek).map(HolderAnswer::of);
    }

    private static Page<HolderAnswer> holders(Call call, View view, Seek seek) {
        return new Holders(view.snapshot())
                .of(view.tenant().state(), role(call, view), seek)
                .map(HolderAnswer::of);
    }

    private static Page<LinkAnswer> direct(Table<? extends Link> links, Id container, Call call, View view, Seek seek) {
        boolean all = Boolean.TRUE.equals(call.parameters(Direct.class).all());
        return new DirectLinks(view.snapshot())
                .into(links, container, all, seek)
                .map(link -> LinkAnswer.of(link, view.instant()));
    }

    private static RoleId role(Call call, View view) {
        return view.snapshot().get(Tables.ROLES, call.ref("role")).state().id();
    }
}
