package io.identityledger.app.governance.review;

import io.identityledger.app.engine.api.request.Paging;
import io.identityledger.app.governance.party.Administrators;
import io.identityledger.app.login.mail.MailMessage;
import io.identityledger.app.login.mail.NoticeSource;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.ownership.Owners;
import io.identityledger.domain.review.Review;
import io.identityledger.domain.review.ReviewItem;
import io.identityledger.projections.access.ReviewPopulation;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells reviewers that a review has items for them, when it opens and when its terms change. */
@Component
record ReviewNotices(PublicUrl url) implements NoticeSource {
    @Override
    public List<Notice> notices(Snapshot now, Function<String, JdbcClient.StatementSpec> query) {
        List<UUID> ids = query.apply(
                        "SELECT DISTINCT stream_id FROM " + NEWS + " AND e.type IN ('review.opened', 'review.changed')")
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
        return now.outlines(Tables.REVIEWS, ids).values().stream()
                .map(Version::state)
                .filter(review -> review.statusAt(now.instant()) == Review.Status.OPEN)
                .flatMap(review -> reviewers(review, now).stream())
                .distinct()
                .map(user -> new Notice(
                        user,
                        MailMessage.Kind.REVIEW_WAITING,
                        url.consolePage(now.moment().tenant(), "/inbox")))
                .toList();
    }

    private static Set<UserId> reviewers(Review review, Snapshot now) {
        ReviewPopulation undecided =
                ReviewPopulation.of(review, now).undecidedAt(now.moment().revision());
        Administrators administrators = new Administrators(now);
        Set<UserId> reviewers = new HashSet<>();
        for (Seek.Position from = Seek.Position.START; from != null; ) {
            Page<ReviewItem> page = undecided.page(new Seek(from, Paging.MOST));
            Owners owners = ItemReader.owners(page.items(), now);
            page.items().forEach(item -> reviewers.addAll(administrators.orThoseNamed(review.deciders(item, owners))));
            from = page.next();
        }
        return reviewers;
    }
}
