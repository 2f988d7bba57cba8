package io.identityledger.app.directory.access;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.evidence.EvidenceOption;
import io.identityledger.app.directory.evidence.EvidenceReader;
import io.identityledger.app.directory.evidence.EvidenceSheet;
import io.identityledger.app.directory.evidence.EvidencedLink;
import io.identityledger.app.directory.group.GroupRoutes;
import io.identityledger.app.directory.link.LinkAnswer;
import io.identityledger.app.directory.role.RoleRoutes;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Period;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.group.Group;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.role.Role;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.access.AccessHistory;
import io.identityledger.projections.access.DirectLinks;
import io.identityledger.projections.access.Holders;
import io.identityledger.projections.access.LaterPath;
import io.identityledger.projections.access.Tenures;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record HolderRoutes(EvidenceReader evidence) implements Routes {
    record Direct(
            @Description("Also list links whose window has not begun or is over") @Nullable
            Boolean all) {}

    record HolderFilter(
            @Description("Only holders with a second factor, or only those without") @Nullable
            Boolean hasSecondFactor) {}

    record Effective(
            @Description("List every user in the group, through nesting too") @Nullable
            Boolean effective) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(
                                GroupRoutes.GROUP + "/members",
                                Permission.READ,
                                "List a group's direct members, or with effective=true all its users, each with via")
                        .with(Direct.class)
                        .with(Effective.class)
                        .with(EvidenceOption.class)
                        .list(
                                LinkAnswer.class,
                                Handler.Listing.of(this::members).asCsv(HolderRoutes::membersSheet)),
                Route.get(
                                RoleRoutes.ROLE + "/assignments",
                                Permission.READ,
                                "List the users and groups that a role is assigned to")
                        .with(Direct.class)
                        .with(EvidenceOption.class)
                        .list(
                                LinkAnswer.class,
                                Handler.Listing.of(this::assignments)
                                        .asCsv((call, view) -> linksSheet(role(call, view), call, view))),
                Route.get(
                                RoleRoutes.ROLE + "/holders",
                                Permission.READ,
                                "List the users who hold a role, or held it at any time in a period")
                        .with(HolderFilter.class)
                        .with(EvidenceOption.class)
                        .list(
                                HolderAnswer.class,
                                Handler.Listing.of(this::holders)
                                        .overAPeriod()
                                        .asCsv((call, view) -> holdersSheet(role(call, view), call, view))));
    }

    private Page<Object> members(Call call, DirectoryView view, Seek seek) {
        Group group = group(call, view);
        if (!isEffective(call)) {
            return direct(Tables.MEMBERSHIPS, group, call, view, seek).map(link -> link);
        }
        if (Boolean.TRUE.equals(call.parameters(Direct.class).all())) {
            throw Refusal.Kind.MALFORMED.at("all", "parameter.exclusive", "Give all or effective, not both");
        }
        return evidence.answer(
                        call,
                        view.snapshot(),
                        new Holders(view.snapshot()).of(group.id(), seek).map(HolderAnswer::at))
                .map(holder -> holder);
    }

    private Page<LinkAnswer> assignments(Call call, DirectoryView view, Seek seek) {
        return direct(Tables.ASSIGNMENTS, role(call, view), call, view, seek);
    }

    private Page<HolderAnswer> holders(Call call, DirectoryView view, Seek seek) {
        RoleId role = role(call, view).id();
        Period period = call.parameters(Period.class);
        Boolean hasSecondFactor = call.parameters(HolderFilter.class).hasSecondFactor();
        if (hasSecondFactor != null && period.isGiven()) {
            throw Refusal.Kind.MALFORMED.at(
                    "hasSecondFactor", "parameter.exclusive", "Is about one moment, so give asOf rather than a period");
        }
        return evidence.answer(
                call,
                view.snapshot(),
                period.isGiven()
                        ? holdersOver(period, role, view, seek, EvidenceOption.isAskedFor(call))
                        : new Holders(view.snapshot(), hasSecondFactor)
                                .of(view.tenant().state(), role, seek)
                                .map(HolderAnswer::at));
    }

    private static Page<EvidenceReader.Claim<HolderAnswer>> holdersOver(
            Period period, RoleId role, DirectoryView view, Seek seek, boolean allPaths) {
        Tenures tenures = HeldPeriod.tenures(period, view);
        Page<Tenures.Tenure> holders = tenures.holdersOf(role, seek);
        List<UUID> ids = holders.map(Tenures.Tenure::id).items();
        Map<UUID, Version<User>> users = view.snapshot().outlines(Tables.USERS, ids);
        Map<AccessHistory.Holding, Instant> spans = new HashMap<>();
        holders.items().forEach(holder -> spans.putAll(HeldPeriod.spans(holder, holder.id(), allPaths)));
        Map<AccessHistory.Holding, List<LaterPath>> paths = tenures.history(ids).pathsThrough(role.value(), spans);
        return holders.map(holder -> HolderAnswer.over(holder, requireNonNull(users.get(holder.id())), paths));
    }

    private Page<LinkAnswer> direct(
            Table<? extends Link> links, Named container, Call call, DirectoryView view, Seek seek) {
        boolean all = Boolean.TRUE.equals(call.parameters(Direct.class).all());
        return evidence.answer(
                call,
                view.snapshot(),
                new DirectLinks(view.snapshot())
                        .into(links, container.id(), all, seek)
                        .map(link -> new EvidenceReader.Claim<>(
                                link.position(),
                                () -> Stream.of(EvidencedLink.of(link, container)),
                                found -> LinkAnswer.of(
                                        link,
                                        view.instant(),
                                        found.of(() -> List.of(EvidencedLink.of(link, container)))))));
    }

    private static CsvLayout<Object> membersSheet(Call call, DirectoryView view) {
        Group group = group(call, view);
        return isEffective(call)
                ? holdersSheet(group, call, view).from(HolderAnswer.class::cast)
                : linksSheet(group, call, view).from(LinkAnswer.class::cast);
    }

    private static CsvLayout<HolderAnswer> holdersSheet(Named container, Call call, DirectoryView view) {
        return EvidenceOption.isAskedFor(call)
                ? EvidenceSheet.of(container, view, call.parameters(Period.class), HolderAnswer::entries)
                : HolderAnswer.SHEET;
    }

    private static CsvLayout<LinkAnswer> linksSheet(Named container, Call call, DirectoryView view) {
        return EvidenceOption.isAskedFor(call)
                ? EvidenceSheet.of(container, view, call.parameters(Period.class), LinkAnswer::entries)
                : LinkAnswer.SHEET;
    }

    private static boolean isEffective(Call call) {
        return Boolean.TRUE.equals(call.parameters(Effective.class).effective());
    }

    private static Group group(Call call, DirectoryView view) {
        return view.snapshot().get(Tables.GROUPS, call.ref("group")).state();
    }

    /** A role that was held in a period may have been deleted by its end. */
    private static Role role(Call call, DirectoryView view) {
        return (call.parameters(Period.class).isGiven()
                        ? view.snapshot().everKnown(Tables.ROLES, call.ref("role"))
                        : view.snapshot().get(Tables.ROLES, call.ref("role")))
                .state();
    }
}
