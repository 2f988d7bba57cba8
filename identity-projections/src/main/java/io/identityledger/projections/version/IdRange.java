package io.identityledger.projections.version;

import io.identityledger.domain.id.Id;
import java.util.Optional;
import java.util.UUID;

/** The ids from {@code first} to {@code last}, both included, in PostgreSQL's order. */
public record IdRange(UUID first, UUID last) {
    public static final IdRange ALL = new IdRange(new UUID(0, 0), new UUID(-1, -1));

    public static IdRange of(Id id) {
        return new IdRange(id.value(), id.value());
    }

    /** All the ids after these. */
    public Optional<IdRange> rest() {
        long low = last.getLeastSignificantBits() + 1;
        return last.equals(ALL.last)
                ? Optional.empty()
                : Optional.of(new IdRange(new UUID(last.getMostSignificantBits() + (low == 0 ? 1 : 0), low), ALL.last));
    }
}
