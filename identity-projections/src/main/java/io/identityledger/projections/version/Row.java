package io.identityledger.projections.version;

import io.identityledger.domain.model.Entity;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A version with the one that superseded it. A deleted entity's row covers no revision at all, {@code [r, r)}: no query
 * sees it, yet its last state is at hand for a revert.
 */
record Row<S extends Entity>(Version<S> version, @Nullable Version<S> next) {

    static final long OPEN = Long.MAX_VALUE;

    static <S extends Entity> List<Row<S>> of(List<Version<S>> history) {
        return IntStream.range(0, history.size())
                .mapToObj(i -> new Row<>(history.get(i), i + 1 < history.size() ? history.get(i + 1) : null))
                .toList();
    }

    long toRevision() {
        Version<S> end = end();
        return end == null ? OPEN : end.revision();
    }

    @Nullable
    Instant supersededAt() {
        Version<S> end = end();
        return end == null ? null : end.changedAt();
    }

    private @Nullable Version<S> end() {
        return version.state().exists() ? next : version;
    }
}
