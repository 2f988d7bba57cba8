package io.identityledger.app.governance.request;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.app.governance.party.DecisionReason;
import io.identityledger.app.governance.party.KeyIssuers;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.request.AccessRequest;
import io.identityledger.domain.request.AccessRequestCommand;
import io.identityledger.domain.request.AccessRequestId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.IsoDuration;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Prose;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.working.WorkingDirectory;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record AccessRequestRoutes(AccessRequestList list, KeyIssuers issuers) implements Routes {
    private static final String REQUESTS = Route.TENANT + "/access-requests";
    private static final String REQUEST = REQUESTS + "/{request}";
    private static final Permission PARTY = Permission.SESSION.or(Permission.AUDIT);
    private static final Permission DECIDER = Permission.SESSION.or(Permission.ADMIN);

    record NewAccessRequest(
            @Description("The role's id or name. Give this or `group`") @Nullable
            Line role,

            @Description("The group's id or name") @Nullable Line group,
            IsoDuration duration,
            @Description("Why it is needed") Prose reason) {
        NewAccessRequest {
            if ((role == null) == (group == null)) {
                throw Refusal.Kind.INVALID.at("role", "field.required", "Give either a role or a group");
            }
        }

        /** An unknown name gets an id that nothing has, and so the same refusal as what cannot be asked for. */
        Id container(WorkingDirectory directory) {
            Table<?> table = role != null ? Tables.ROLES : Tables.GROUPS;
            UUID id = directory
                    .find(table, Ref.parse(requireNonNullElse(role, group).value()))
                    .map(Version::id)
                    .orElseGet(Ids::next);
            return role != null ? new RoleId(id) : new GroupId(id);
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(
                                Route.TENANT + "/requestable",
                                Permission.SESSION.or(Permission.READ),
                                "List the roles and groups that can be asked for, by name")
                        .with(Offer.OfferSearch.class)
                        .list(Offer.class, Offer::page),
                Route.post(REQUESTS, Permission.SESSION, "Ask for a role or a group, for oneself")
                        .takes(NewAccessRequest.class, """
                                {"role": "Approver", "duration": "P1D", "reason": "Covering the month's end"}
                                """)
                        .answers(201, AccessRequestAnswer.class)
                        .soleCommand(AccessRequestRoutes::ask),
                Route.get(
                                REQUESTS,
                                PARTY,
                                "List one's own requests and those to decide, or with the audit scope all, the latest first")
                        .with(AccessRequestList.RequestSearch.class)
                        .list(AccessRequestAnswer.class, list::page),
                Route.get(REQUEST, PARTY, "Read a request that one made or is to decide, or with the audit scope any")
                        .answers(AccessRequestAnswer.class)
                        .query(list::read),
                Route.post(REQUEST + "/approve", DECIDER, "Approve a request, and grant what it asks for")
                        .takes(DecisionReason.class, DecisionReason.EXAMPLE)
                        .answers(AccessRequestAnswer.class)
                        .soleCommand(call -> {
                            Prose reason = DecisionReason.of(call);
                            return settling(call, (request, change) -> approve(request, reason, change));
                        }),
                Route.post(REQUEST + "/deny", DECIDER, "Deny a request")
                        .takes(DecisionReason.class, DecisionReason.EXAMPLE)
                        .answers(AccessRequestAnswer.class)
                        .soleCommand(call -> {
                            Prose reason = DecisionReason.of(call);
                            return settling(
                                    call,
                                    (request, change) ->
                                            change.send(new AccessRequestCommand.DenyRequest(request.id(), reason)));
                        }),
                Route.post(REQUEST + "/withdraw", Permission.SESSION, "Withdraw one's own request")
                        .answers(AccessRequestAnswer.class)
                        .soleCommand(call -> settling(
                                call,
                                (request, change) ->
                                        change.send(new AccessRequestCommand.WithdrawRequest(request.id())))));
    }

    private static CommandStep ask(Call call) {
        NewAccessRequest body = call.body(NewAccessRequest.class);
        UserId user = Optional.ofNullable(call.caller().user())
                .orElseThrow(() -> call.caller().lacking("a user's session"));
        AccessRequestId id = new AccessRequestId(Ids.next());
        return change -> {
            change.send(new AccessRequestCommand.RequestAccess(
                    id, user, body.container(change.directory()), body.duration(), body.reason()));
            return answer(id, change).created(call.location(id));
        };
    }

    private static CommandStep settling(Call call, BiConsumer<AccessRequest, Change> decision) {
        return change -> {
            AccessRequest request = change.directory()
                    .get(Tables.ACCESS_REQUESTS, call.ref("request"))
                    .state();
            decision.accept(request, change);
            return answer(request.id(), change);
        };
    }

    /** A link that is over is made anew, so that its evidence names this approval and not an earlier grant. */
    private void approve(AccessRequest request, @Nullable Prose reason, Change change) {
        issuers.requireOthers(List.of(request.userId()), change);
        Id container = request.container();
        Member member = Member.of(request.userId());
        Window present = change.directory()
                .existing(Tables.linksInto(container), LinkId.of(container, member))
                .map(Link::window)
                .orElse(null);
        change.send(new AccessRequestCommand.ApproveRequest(request.id(), present, reason));
        if (present != null && present.isOverAt(change.effectiveAt())) {
            change.send(LinkCommand.unlinking(container, member));
        }
        change.send(LinkCommand.linking(container, member, request.windowAt(change.effectiveAt(), present)));
    }

    private static Answer answer(AccessRequestId id, Change change) {
        return Answer.showing(
                change.directory().get(Tables.ACCESS_REQUESTS, Ref.to(id)),
                request -> AccessRequestAnswer.of(
                        request,
                        NamedActor.of(change.caller().actor(), change.directory()),
                        change.owners(),
                        change.caller()));
    }
}
