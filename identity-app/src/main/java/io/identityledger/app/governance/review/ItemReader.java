package io.identityledger.app.governance.review;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.evidence.Attribution;
import io.identityledger.app.directory.evidence.Attributions;
import io.identityledger.app.directory.evidence.EvidencedLink;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.governance.party.DecidersAnswer;
import io.identityledger.app.governance.party.NamedRef;
import io.identityledger.app.governance.party.UserRef;
import io.identityledger.app.login.session.LastActivity;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.ownership.Deciders;
import io.identityledger.domain.review.Review;
import io.identityledger.domain.review.ReviewDecision;
import io.identityledger.domain.review.ReviewItem;
import io.identityledger.projections.access.ReviewPopulation;
import io.identityledger.projections.directory.DirectoryOwners;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Finder;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.SnapshotFinder;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers what a reviewer needs to know about a page of items, with the same few queries however many there are. */
@Component
record ItemReader(Attributions acts, LastActivity activity) {
    /** @param reader absent for a report, which holds only what the ledger has */
    List<ItemAnswer> answers(
            Version<Review> version,
            ReviewPopulation population,
            List<ReviewItem> items,
            Snapshot snapshot,
            @Nullable Caller reader) {
        Review review = version.state();
        Finder then = new SnapshotFinder(population.pinned());
        DirectoryOwners owners = owners(items, snapshot);
        items.forEach(item -> then.expect(Tables.USERS, item.user()));
        items.forEach(item -> then.expect(Tables.containing(item.container()), item.container()));
        Map<LinkId, Version<ReviewDecision>> decisions = decisions(review, items, snapshot);
        Map<Long, Attribution> changes = acts.of(
                Stream.of(
                                Stream.of(version.revision()),
                                items.stream().map(ReviewItem::origin),
                                decisions.values().stream().map(Version::revision))
                        .flatMap(revisions -> revisions)
                        .distinct()
                        .toList(),
                snapshot);
        Function<Long, Attribution> act = revision -> requireNonNull(changes.get(revision));
        Map<UserId, Instant> signIns = reader == null
                ? Map.of()
                : activity.lastSignIns(
                        snapshot.moment().tenant(),
                        items.stream().map(ReviewItem::user).toList());
        ItemAnswer.ItemDecision undecided = review.status() == Review.Status.CLOSED
                ? ItemAnswer.ItemDecision.keptByClosing(version.revision(), act.apply(version.revision()))
                : null;
        return items.stream()
                .map(item -> {
                    Attribution grant = act.apply(item.origin());
                    Deciders deciders = review.deciders(item, owners);
                    Version<ReviewDecision> decision = decisions.get(item.id());
                    return new ItemAnswer(
                            item.id(),
                            new NamedRef(review.id().value(), review.terms().name()),
                            review.terms().due(),
                            UserRef.of(item.user(), then),
                            EvidencedLink.between(
                                    then.existing(Tables.USERS, item.user()).orElseThrow(),
                                    then.existing(Tables.containing(item.container()), item.container())
                                            .orElseThrow(),
                                    item.window()),
                            NamedRef.of(item.roles(), then),
                            grant.by(),
                            grant.at(),
                            grant.reason(),
                            grant.request(),
                            signIns.get(item.user()),
                            DecidersAnswer.of(deciders, owners.finder()),
                            reader != null
                                    && decision == null
                                    && review.statusAt(snapshot.instant()) == Review.Status.OPEN
                                    && deciders.include(reader.authority()),
                            decision == null
                                    ? undecided
                                    : ItemAnswer.ItemDecision.of(decision, act.apply(decision.revision())),
                            ItemAnswer.unlessEmpty(grant.withheld()));
                })
                .toList();
    }

    /** Ready to say who decides these items. */
    static DirectoryOwners owners(List<ReviewItem> items, Snapshot snapshot) {
        DirectoryOwners owners = DirectoryOwners.at(snapshot);
        for (ReviewItem item : items) {
            owners.finder().expect(Tables.containing(item.container()), item.container());
            item.roles().forEach(role -> owners.finder().expect(Tables.ROLES, role));
            Optional.ofNullable(item.manager())
                    .ifPresent(manager -> owners.finder().expect(Tables.USERS, manager));
        }
        return owners;
    }

    private static Map<LinkId, Version<ReviewDecision>> decisions(
            Review review, List<ReviewItem> items, Snapshot snapshot) {
        String sql = """
                SELECT %s FROM unnest(:items::uuid[]) AS wanted (id), LATERAL (
                    SELECT * FROM review_decision_version v WHERE %s AND review_id = :review AND item_id = wanted.id OFFSET 0) v
                """.formatted(VersionStore.COLUMNS, Snapshot.VISIBLE);
        return snapshot
                .sql(sql)
                .param("review", review.id().value())
                .param("items", Literals.of(items.stream().map(ReviewItem::id).toList()))
                .query(snapshot.store().mapper(Tables.REVIEW_DECISIONS))
                .list()
                .stream()
                .collect(Collectors.toMap(decision -> decision.state().itemId(), decision -> decision));
    }
}
