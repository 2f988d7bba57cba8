package io.identityledger.app.governance.review;

import io.identityledger.app.directory.evidence.Attribution;
import io.identityledger.app.directory.evidence.EvidencedLink;
import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.app.governance.party.DecidersAnswer;
import io.identityledger.app.governance.party.NamedRef;
import io.identityledger.app.governance.party.UserRef;
import io.identityledger.app.platform.json.Description;
import io.identityledger.app.platform.json.JsonName;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.review.ReviewDecision;
import io.identityledger.domain.review.Verdict;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One link under review, with names as they were at the pinned revision. */
@JsonName("ReviewItem")
record ItemAnswer(
        LinkId id,
        @Description("The review that it belongs to") NamedRef review,
        Instant due,
        @Description("Whose link it is") UserRef user,
        EvidencedLink link,

        @Description("The roles under review that it leads to")
        List<NamedRef> roles,

        NamedActor grantedBy,
        Instant grantedAt,
        @Description("Why the link was made") @Nullable Prose reason,
        Attribution.@Nullable ApprovedRequest request,

        @Description("When the user last signed in, if they have. A report leaves it out") @Nullable
        Instant lastSignIn,

        @Description("Who is to decide it") DecidersAnswer reviewer,
        @Description("Whether the caller can decide it now") boolean canDecide,
        @Description("Absent while there is none") @Nullable ItemDecision decision,
        @Nullable List<Withheld> withheld) {

    record ItemDecision(
            Verdict verdict,
            ReviewDecision.Outcome outcome,
            boolean byDefault,
            @Description("Why it was so decided") @Nullable Prose reason,

            @Description("Who decided, or closed the review")
            NamedActor by,

            @Description("When they did") Instant at,
            @Description("The change that recorded it") long revision,
            @Nullable List<Withheld> withheld) {
        static ItemDecision of(Version<ReviewDecision> version, Attribution act) {
            ReviewDecision decision = version.state();
            boolean ofChange = !decision.byDefault() && decision.reason() == null && !version.withholds("reason");
            return new ItemDecision(
                    decision.verdict(),
                    decision.outcome(),
                    decision.byDefault(),
                    ofChange ? act.reason() : decision.reason(),
                    act.by(),
                    act.at(),
                    version.revision(),
                    unlessEmpty(Stream.concat(
                                    version.withheld().stream(),
                                    act.withheld().stream()
                                            .filter(value ->
                                                    ofChange || value.field().equals("username")))
                            .toList()));
        }

        /** Keeping what was left undecided changes nothing, so only the closing is recorded. */
        static ItemDecision keptByClosing(long revision, Attribution closing) {
            return new ItemDecision(
                    Verdict.KEEP, ReviewDecision.Outcome.KEPT, true, null, closing.by(), closing.at(), revision, null);
        }
    }

    static @Nullable List<Withheld> unlessEmpty(List<Withheld> withheld) {
        return withheld.isEmpty() ? null : withheld;
    }
}
