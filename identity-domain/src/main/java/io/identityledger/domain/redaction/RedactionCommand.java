package io.identityledger.domain.redaction;

import io.identityledger.domain.id.RedactionId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Place;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface RedactionCommand extends Command {
    record ImposeRedaction(
            RedactionId id, UserId userId, @Nullable Instant from, Instant to, List<Place> values)
            implements RedactionCommand {}

    record LiftRedaction(RedactionId id) implements RedactionCommand {}
}
