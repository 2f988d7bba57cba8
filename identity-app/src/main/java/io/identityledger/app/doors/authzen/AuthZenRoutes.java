package io.identityledger.app.doors.authzen;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.directory.permission.PermissionSearch;
import io.identityledger.app.directory.permission.PolicyDecisionPoint;
import io.identityledger.app.engine.api.request.Paging;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.Cursor;
import io.identityledger.app.engine.api.route.Cursors;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.engine.query.ListingLimiter;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record AuthZenRoutes(Cursors cursors, ListingLimiter limiter) implements Routes {
    static final String PATH = "/access/v1";
    private static final String BASE = Route.TENANT + PATH;

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(BASE + "/evaluation", Permission.DECIDE, "Decide whether a user may do something")
                        .takes(Messages.Evaluation.class, """
                        {"subject": {"type": "user", "id": "ada"}, "action": {"name": "approve"}, "resource": {"type": "invoice", "id": "42"}}
                        """)
                        .answers(Messages.Evaluated.class)
                        .query((call, view) -> Answer.ok(new Evaluator(call, view).one())),
                Route.post(BASE + "/evaluations", Permission.DECIDE, "Make several decisions at one moment")
                        .takes(Messages.Evaluations.class, """
                        {"subject": {"type": "user", "id": "ada"}, "resource": {"type": "invoice", "id": "42"},
                         "evaluations": [{"action": {"name": "read"}}, {"action": {"name": "approve"}}]}
                        """)
                        .answers(Messages.AllEvaluated.class)
                        .query((call, view) -> Answer.ok(new Evaluator(call, view).many())),
                Route.post(BASE + "/search/subject", Permission.READ, "Find the users who may do something")
                        .takes(Messages.SubjectSearch.class, """
                        {"subject": {"type": "user"}, "action": {"name": "approve"}, "resource": {"type": "invoice", "id": "42"}}
                        """)
                        .answers(Messages.SubjectsFound.class)
                        .query(this::subjects),
                Route.post(BASE + "/search/action", Permission.READ, "Find what a user may do with a resource")
                        .takes(Messages.ActionSearch.class, """
                        {"subject": {"type": "user", "id": "ada"}, "resource": {"type": "invoice", "id": "42"}}
                        """)
                        .answers(Messages.ActionsFound.class)
                        .query(this::actions));
    }

    private Answer subjects(Call call, DirectoryView view) {
        Messages.SubjectSearch asked = Messages.read(call, Messages.SubjectSearch.class);
        return search(
                call,
                view,
                List.of(asked.subject(), asked.action(), asked.resource()),
                asked.page(),
                seek -> asked.subject().type().equals(Messages.USER)
                        ? new PermissionSearch(view)
                                .subjects(
                                        asked.action().name(), asked.resource().resource(), seek)
                        : Page.<UUID>empty(),
                (next, ids) -> new Messages.SubjectsFound(
                        next,
                        ids.stream()
                                .map(id -> new Messages.Subject(Messages.USER, id.toString()))
                                .toList()));
    }

    private Answer actions(Call call, DirectoryView view) {
        Messages.ActionSearch asked = Messages.read(call, Messages.ActionSearch.class);
        return search(
                call,
                view,
                List.of(asked.subject(), asked.resource()),
                asked.page(),
                seek -> new PolicyDecisionPoint(view)
                        .subject(asked.subject().id())
                        .filter(access -> asked.subject().type().equals(Messages.USER))
                        .map(access -> new PermissionSearch(view)
                                .actions(access, asked.resource().resource(), seek))
                        .orElse(Page.empty()),
                (next, names) -> new Messages.ActionsFound(
                        next, names.stream().map(Messages.Action::new).toList()));
    }

    /** Each page is read at the moment that its own request names, so a token opens no window on the past. */
    private <T> Answer search(
            Call call,
            DirectoryView view,
            List<Object> question,
            Messages.@Nullable PageWanted given,
            Function<Seek, Page<T>> pager,
            BiFunction<Messages.NextPage, List<T>, Object> answer) {
        Messages.PageWanted wanted = requireNonNullElse(given, new Messages.PageWanted(null, null));
        long limit = requireNonNullElse(wanted.limit(), (long) Paging.MOST);
        if (limit < 0) {
            throw Refusal.Kind.MALFORMED.at("page.limit", "number.range", "Must not be negative");
        }
        Map<String, String> identity = Map.of("search", Digests.of(Json.sorted(question)));
        Seek.Position after = Optional.ofNullable(wanted.token())
                .filter(token -> !token.isEmpty())
                .map(token -> position(call, token, identity))
                .orElse(Seek.Position.START);
        Page<T> found = limiter.take(
                view.moment().tenant(),
                false,
                () -> pager.apply(new Seek(after, (int) Math.max(1, Math.min(limit, Paging.MOST)))));
        Page<T> page = limit == 0 && !found.items().isEmpty() ? new Page<>(List.of(), after) : found;
        return Answer.ok(answer.apply(
                new Messages.NextPage(
                        page.next() == null
                                ? ""
                                : cursors.write(call, new Cursor(view.pinned(), identity, page.next()))),
                page.items()));
    }

    private Seek.Position position(Call call, String token, Map<String, String> identity) {
        Cursor cursor = cursors.parse(call, token)
                .orElseThrow(() -> Refusal.Kind.MALFORMED.at(
                        "page.token", "cursor.malformed", "This is not a token of this search"));
        if (!cursor.query().equals(identity)) {
            throw Refusal.Kind.MALFORMED.at(
                    "page.token",
                    "cursor.mismatch",
                    "The subject, action and resource must be as they were for the first page");
        }
        return cursor.after();
    }
}
