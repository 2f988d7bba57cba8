package io.identityledger.app.log;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A change as the database holds it. Everything but the document and hash repeats the document, for indexing. */
public record StoredChange(
        long revision,
        Instant effectiveAt,
        @Nullable UUID actor,
        Document document,
        String hash,
        List<StoredEvent> events) {}
