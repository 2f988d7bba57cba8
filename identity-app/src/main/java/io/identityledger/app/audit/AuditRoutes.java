package io.identityledger.app.audit;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.Handler;
import io.identityledger.app.api.Period;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Routes;
import io.identityledger.app.log.Changes;
import io.identityledger.app.log.StoredChange;
import io.identityledger.app.query.View;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.PastVersions;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.VersionStore;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
public record AuditRoutes(Changes changes, VersionStore store, Diffs diffs) implements Routes {
    public static final String CHANGE = Route.TENANT + "/changes/{revision}";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(Route.TENANT + "/changes", Permission.AUDIT, "List changes, newest first")
                        .with(ChangeSearch.class)
                        .with(Period.class)
                        .list(
                                ChangeAnswer.class,
                                Handler.Listing.of(this::list).alwaysNow().asCsv(ChangeAnswer.SHEET)),
                Route.get(CHANGE, Permission.AUDIT, "Read one change")
                        .answers(ChangeAnswer.class)
                        .plain(call -> Answer.ok(ChangeAnswer.of(
                                                List.of(named(call, changes)), "", Integer.MAX_VALUE, past(call))
                                        .get(0))
                                .at(call.present().head().revision())),
                Route.get(
                                Route.TENANT + "/diff",
                                Permission.AUDIT,
                                "List what differs between two moments, access included")
                        .with(Diffs.Between.class)
                        .list(
                                Difference.class,
                                Handler.Listing.of(diffs::page)
                                        .alwaysAt(Diffs::end)
                                        .asCsv(Difference.SHEET)));
    }

    /** The change in a call's path. */
    public static StoredChange named(Call call, Changes changes) {
        TenantId tenant = call.log();
        return Optional.of(call.variable("revision"))
                .filter(text -> text.matches("\\d{1,18}"))
                .flatMap(text -> changes.at(tenant, Long.parseLong(text)))
                .orElseThrow(() -> Refusal.notFound("change"));
    }

    /** A page of large changes ends early. */
    private Page<ChangeAnswer> list(Call call, View view, Seek seek) {
        ChangeSearch search = call.parameters(ChangeSearch.class);
        Filter filter = search.changes(view.snapshot(), call.parameters(Period.class))
                .where(
                        "c.revision < ?",
                        seek.isFirst() ? null : Long.valueOf(seek.after().key()));
        List<StoredChange> headers = changes.headers(call.log(), filter, "DESC", seek.rows());
        int size = search.subject() != null || (long) search.eventsShown() * seek.limit() <= Changes.EVENT_BUDGET
                ? seek.limit()
                : Math.min(seek.limit(), Changes.withinBudget(headers).size());
        Page<StoredChange> page = new Seek(seek.after(), size)
                .page(headers, change -> new Seek.Position(Long.toString(change.revision()), IdRange.ALL.first()));
        List<StoredChange> found = search.eventsShown() == 0
                ? page.items()
                : changes.withEvents(call.log(), page.items(), search.events(view.snapshot()));
        return new Page<>(ChangeAnswer.of(found, search.typePrefix(), search.eventsShown(), past(call)), page.next());
    }

    private PastVersions past(Call call) {
        return new PastVersions(store, call.log());
    }
}
