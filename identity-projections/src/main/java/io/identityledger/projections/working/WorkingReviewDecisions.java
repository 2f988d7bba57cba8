package io.identityledger.projections.working;

import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.review.ReviewDecision;
import io.identityledger.domain.review.ReviewDecisions;
import io.identityledger.domain.review.ReviewId;
import io.identityledger.projections.version.Index;
import io.identityledger.projections.version.WorkingTable;
import java.util.List;

public record WorkingReviewDecisions(WorkingTable<ReviewDecision> table) implements ReviewDecisions {
    private static final Index<ReviewDecision> BY_ITEM = Index.of(
            "review_id = left(key, 36)::uuid AND item_id = right(key, 36)::uuid",
            decision -> List.of(key(decision.reviewId(), decision.itemId())));

    public void expect(ReviewId review, LinkId item) {
        table.expect(BY_ITEM, key(review, item));
    }

    @Override
    public boolean isDecided(ReviewId review, LinkId item) {
        return !table.find(BY_ITEM, key(review, item)).isEmpty();
    }

    private static String key(ReviewId review, LinkId item) {
        return review.value() + " " + item.value();
    }
}
