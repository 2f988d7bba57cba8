package io.identityledger.app.gateway;

import io.identityledger.app.engine.api.request.EntityTags;
import io.identityledger.app.engine.api.request.Paging;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.app.engine.api.response.ItemPage;
import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.api.response.StreamedBody;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.Cursors;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.engine.query.ListingLimiter;
import io.identityledger.app.engine.query.MomentParameters;
import io.identityledger.app.engine.query.PinnedMoment;
import io.identityledger.app.platform.capacity.TransferBudget;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What every read of the directory gets: a moment, the right to ask about it, and pages that stay at it. */
@Component
record QueryPath(DirectoryReads reads, Cursors cursors, ListingLimiter limiter, TransferBudget budget) {
    private static final int LONGEST_CURSOR_IN_A_HEADER = 7000;

    private record Found<T>(
            Call call,
            Page<T> page,
            PinnedMoment pinned,
            @Nullable CsvLayout<T> sheet) {}

    Answer read(Call call, Handler.Query handler) {
        MomentParameters when = call.parameters(MomentParameters.class);
        Answer answer = at(
                call,
                when,
                view -> dated(handler.query().apply(call.within(view.currentTenant()), view), view.pinned()));
        return unlessKnown(
                call, answer, when.isNow() && answer.body() instanceof Revalidatable body && body.isRevalidatable());
    }

    /** @param tagIsProof whether the same tag means the same answer. Forgetting changes the past without a new one. */
    private static Answer unlessKnown(Call call, Answer answer, boolean tagIsProof) {
        String tag = tagIsProof ? answer.headers().getOrDefault("ETag", "*") : "*";
        return call.request()
                        .header("If-None-Match")
                        .filter(tags -> EntityTags.matchWeakly(tags, tag))
                        .isPresent()
                ? new Answer(304, null, answer.headers(), Notification.NONE)
                : answer;
    }

    <T> Answer list(Call call, Handler.Listing<T> listing) {
        Paging paging = call.parameters(Paging.class);
        int limit = csvChoice(call, listing) != null && paging.limit() == null ? Paging.MOST : paging.size();
        Found<T> first = cursors.read(call)
                .map(cursor ->
                        resume(call.with(cursor.query()), listing, cursor.pinned(), new Seek(cursor.after(), limit)))
                .orElseGet(() ->
                        at(call, listing.moment().apply(call), view -> page(call, listing, view, Seek.first(limit))));
        String next = cursors.next(first.call, first.page, first.pinned);
        CsvLayout<T> sheet = first.sheet;
        if (sheet == null) {
            return unlessKnown(
                    call,
                    dated(Answer.ok(new ItemPage<>(first.page.items(), next)), first.pinned)
                            .with(first.call.warnings()),
                    false);
        }
        boolean whole = paging.limit() == null;
        Answer csv =
                dated(csv(sheet, first, whole ? listing : null), first.pinned).with(first.call.warnings());
        if (whole || next == null) {
            return csv;
        }
        if (next.length() > LONGEST_CURSOR_IN_A_HEADER) {
            throw Refusal.Kind.MALFORMED.at(
                    "limit",
                    "parameter.exclusive",
                    "With filters this long, leave it out: the cursor would not fit in a header");
        }
        return csv.with("Identity-Next", next);
    }

    /** @param rest the listing, if all its further pages are wanted too */
    private <T> Answer csv(CsvLayout<T> sheet, Found<T> first, Handler.@Nullable Listing<T> rest) {
        Call call = first.call;
        PinnedMoment pinned = first.pinned;
        StreamedBody body = new CsvDownload<>(
                sheet,
                first.page,
                after -> Optional.ofNullable(rest)
                        .map(listing -> resume(call, listing, pinned, new Seek(after, Paging.MOST)).page),
                bytes -> budget.reserve(call.caller().share(), bytes));
        List<String> path = call.route().path().segments();
        return body.as("text/csv;charset=utf-8")
                .with(
                        "Content-Disposition",
                        "attachment; filename=\"" + path.get(path.size() - 1).replace(".csv", "") + ".csv\"");
    }

    private static <T> Handler.@Nullable CsvChoice<T> csvChoice(Call call, Handler.Listing<T> listing) {
        return call.route().isCsv() || call.request().accepts("text/csv") ? listing.sheet() : null;
    }

    private <T> Found<T> resume(Call first, Handler.Listing<T> listing, PinnedMoment pinned, Seek seek) {
        requireRightToAsk(first, listing.moment().apply(first));
        return reads.again(pinned, first.caller(), view -> page(first, listing, view, seek));
    }

    private <T> Found<T> page(Call call, Handler.Listing<T> listing, DirectoryView view, Seek seek) {
        // A tenant's forecasts take turns anyway.
        boolean costly = listing.isOverAPeriod(call) && view.pinned().foreseenFrom() == null;
        Handler.CsvChoice<T> csv = csvChoice(call, listing);
        return new Found<>(
                call,
                limiter.take(
                        view.moment().tenant(),
                        costly,
                        () -> listing.pager().page(call.within(view.currentTenant()), view, seek)),
                view.pinned(),
                csv == null ? null : csv.layout(call, view));
    }

    private <R> R at(Call call, MomentParameters when, Function<DirectoryView, R> query) {
        requireRightToAsk(call, when);
        if (when.isNow()) {
            return query.apply(reads.now(
                    call.namesTenant()
                            ? call.currentTenant()
                            : reads.tenantHeads().system()));
        }
        return call.namesTenant()
                ? reads.at(call.ref("tenant"), call.currentTenantIfAny(), when, call.caller(), query)
                : reads.ofSystem(when, query);
    }

    /** Rights are judged now, whatever moment is asked about. */
    private static void requireRightToAsk(Call call, MomentParameters when) {
        if (!when.isNow()) {
            Permission.AUDIT.check(call);
        }
    }

    private static Answer dated(Answer answer, PinnedMoment pinned) {
        Answer dated = answer.at(pinned.moment().revision());
        return pinned.forecast() ? dated.with("Identity-Forecast", "true") : dated;
    }
}
