package io.identityledger.app.directory.evidence;

import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.app.platform.json.Description;
import io.identityledger.app.platform.json.JsonWeight;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.request.AccessRequestId;
import io.identityledger.domain.value.IsoDuration;
import io.identityledger.domain.value.Prose;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who made a change, when and why.
 *
 * @param request present if the change approved one
 */
public record Attribution(
        NamedActor by,
        Instant at,
        @Nullable Prose reason,
        @Nullable ApprovedRequest request,
        List<Withheld> withheld) {
    private static final long BYTES = 600;

    /** The request that a link goes back to. */
    public record ApprovedRequest(
            AccessRequestId id,
            @Description("Who asked") NamedActor requestedBy,
            @Description("When they asked") Instant requestedAt,
            @Description("Why they asked") @Nullable Prose reason,
            IsoDuration duration,
            @Description("Who approved it") NamedActor approvedBy,
            @Nullable Prose decisionReason,
            @Nullable Instant until,
            @Nullable List<Withheld> withheld) {}

    Evidence.Amendment setting(LinkHistory.Setting setting) {
        return new Evidence.Amendment(
                by, at, reason, setting.revision(), setting.window(), request, withheld.isEmpty() ? null : withheld);
    }

    long bytes() {
        return BYTES + (reason == null ? 0 : reason.value().length()) + (request == null ? 0 : JsonWeight.of(request));
    }
}
