package io.identityledger.app.directory.evidence;

import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.value.Prose;
import io.identityledger.domain.value.Window;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who made one link, and who has changed its window since.
 *
 * @param window as it was granted
 * @param earlierAmendments how many came before those that are listed, if there are too many to list
 */
public record Evidence(
        EvidencedLink link,
        NamedActor grantedBy,
        Instant grantedAt,
        @Nullable Prose reason,
        long revision,
        Window window,
        Attribution.@Nullable ApprovedRequest request,
        List<Amendment> amendments,
        @Nullable Integer earlierAmendments,
        @Nullable List<Withheld> withheld) {

    /** @param window as this change set it */
    record Amendment(
            NamedActor by,
            Instant at,
            @Nullable Prose reason,
            long revision,
            Window window,
            Attribution.@Nullable ApprovedRequest request,
            @Nullable List<Withheld> withheld) {}

    /** @param acts the change that made the link, and then those that amended it */
    static Evidence of(EvidencedLink link, List<Amendment> acts, int leftOut) {
        Amendment grant = acts.get(0);
        return new Evidence(
                link,
                grant.by,
                grant.at,
                grant.reason,
                grant.revision,
                grant.window,
                grant.request,
                acts.subList(1, acts.size()),
                leftOut == 0 ? null : leftOut,
                grant.withheld);
    }

    Amendment grant() {
        return new Amendment(grantedBy, grantedAt, reason, revision, window, request, withheld);
    }
}
