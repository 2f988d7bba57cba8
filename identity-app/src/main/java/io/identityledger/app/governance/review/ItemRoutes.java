package io.identityledger.app.governance.review;

import io.identityledger.app.engine.api.request.FilteredPaging;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.ownership.Owners;
import io.identityledger.domain.review.Review;
import io.identityledger.domain.review.ReviewItem;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.access.ReviewPopulation;
import io.identityledger.projections.directory.DirectoryOwners;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An auditor sees every item. Anyone else sees those that are theirs to decide, while the review is open. */
@Component
record ItemRoutes(ItemReader reader, DirectoryReads reads) implements Routes {
    private static final Permission PARTY = Permission.SESSION.or(Permission.AUDIT);

    record ItemSearch(
            @Description("Only those that nobody has decided") @Nullable
            Boolean undecided) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(
                                ReviewRoutes.REVIEW + "/items",
                                PARTY,
                                "List the items of a review that are the caller's to decide, or with the audit scope all")
                        .with(ItemSearch.class)
                        .list(ItemAnswer.class, this::ofReview),
                Route.get(
                                Route.TENANT + "/review-items",
                                Permission.SESSION.or(Permission.ADMIN),
                                "List the items of all open reviews that wait for the caller")
                        .list(
                                ItemAnswer.class,
                                Handler.Listing.of(this::waiting).alwaysNow()));
    }

    private Page<ItemAnswer> ofReview(Call call, DirectoryView view, Seek seek) {
        Caller caller = call.caller();
        Snapshot snapshot = caller.has(Scope.AUDIT) ? view.snapshot() : present(view);
        Version<Review> review = caller.has(Scope.AUDIT)
                ? snapshot.get(Tables.REVIEWS, call.ref("review"))
                : snapshot.find(Tables.REVIEWS, call.ref("review"))
                        .filter(found -> found.state().statusAt(snapshot.instant()) == Review.Status.OPEN)
                        .orElseThrow(() -> noReviewer(caller));
        ReviewPopulation all = ReviewPopulation.of(review.state(), snapshot);
        if (!caller.has(Scope.AUDIT)
                && decidedBy(caller, review.state(), all, snapshot, Seek.first(1))
                        .items()
                        .isEmpty()) {
            throw noReviewer(caller);
        }
        ReviewPopulation population =
                Boolean.TRUE.equals(call.parameters(ItemSearch.class).undecided())
                        ? all.undecidedAt(snapshot.moment().revision())
                        : all;
        Page<ReviewItem> page = caller.has(Scope.AUDIT)
                ? population.page(seek)
                : decidedBy(caller, review.state(), population, snapshot, seek);
        return new Page<>(reader.answers(review, population, page.items(), snapshot, caller), page.next());
    }

    /** A cursor holds an earlier moment, and must not show someone who has since lost their say what they could see then. */
    private Snapshot present(DirectoryView view) {
        return reads.now(view.currentTenant()).snapshot();
    }

    private static Refusal noReviewer(Caller caller) {
        return caller.lacking("the audit scope, or an item to decide in this review");
    }

    /** By review, and then as each review lists them. A position's key is the review's id, followed by the key within it. */
    private Page<ItemAnswer> waiting(Call call, DirectoryView view, Seek seek) {
        Snapshot snapshot = present(view);
        String[] after = seek.after().key().split(" ", -1);
        List<Version<Review>> open = new ArrayList<>(snapshot.all(
                Tables.REVIEWS,
                new Filter()
                        .where("v.status = 'OPEN' AND v.due_at > :instant")
                        .where("v.id >= ?", Ids.parse(after[0]).orElse(null))));
        open.sort(Comparator.comparing(Version::id, Ids.ORDER));
        List<ItemAnswer> found = new ArrayList<>();
        for (Version<Review> review : open) {
            if (found.size() == seek.rows()) {
                break;
            }
            Seek.Position from = review.id().toString().equals(after[0])
                    ? new Seek.Position(after[1], seek.after().id())
                    : Seek.Position.START;
            ReviewPopulation population = ReviewPopulation.of(review.state(), snapshot)
                    .undecidedAt(snapshot.moment().revision());
            List<ReviewItem> items = decidedBy(
                            call.caller(),
                            review.state(),
                            population,
                            snapshot,
                            new Seek(from, seek.rows() - found.size()))
                    .items();
            found.addAll(
                    items.isEmpty() ? List.of() : reader.answers(review, population, items, snapshot, call.caller()));
        }
        return seek.page(
                found,
                item -> new Seek.Position(
                        item.review().id() + " " + item.user().id().value(),
                        item.link().container().id()));
    }

    private static Page<ReviewItem> decidedBy(
            Caller caller, Review review, ReviewPopulation population, Snapshot snapshot, Seek seek) {
        UserId user = caller.user();
        ReviewPopulation candidates = user == null || caller.has(Scope.ADMIN)
                ? population
                : population.naming(user, DirectoryOwners.at(snapshot));
        return FilteredPaging.page(
                seek,
                candidates::page,
                some -> {
                    Owners owners = ItemReader.owners(some, snapshot);
                    return some.stream()
                            .filter(item -> review.deciders(item, owners).include(caller.authority()))
                            .toList();
                },
                ReviewPopulation::position);
    }
}
