package io.identityledger.projections.version;

import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.Withheld;
import java.time.Instant;
import java.util.List;

/** An event with its place in the log, and the personal values that were not there to be read. */
public record RecordedEvent(long revision, Instant effectiveAt, Event<?> event, List<Withheld> withheld) {}
