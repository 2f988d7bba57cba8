package io.identityledger.projections.version;

import io.identityledger.domain.id.TenantId;
import java.time.Instant;

/** What a read is about. It needs the instant too, because windows open and close without a revision. */
public record Moment(TenantId tenant, long revision, Instant instant) {}
