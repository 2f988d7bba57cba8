package io.identityledger.projections.version;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** @param next where the following page starts, if there is one */
public record Page<T>(List<T> items, Seek.@Nullable Position next) {

    public static <T> Page<T> empty() {
        return new Page<>(List.of(), null);
    }

    public <U> Page<U> map(Function<T, U> view) {
        return new Page<>(items.stream().map(view).toList(), next);
    }
}
