package io.identityledger.app.api;

import io.identityledger.app.query.View;
import io.identityledger.app.query.When;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What a route does. Its kind decides what it gets without a line of its own, such as {@code asOf} or idempotency. */
public sealed interface Handler {
    /** The query parameters that every handler of this kind takes. */
    List<Class<?>> parameters();

    record Query(BiFunction<Call, View, Answer> query) implements Handler {
        @Override
        public List<Class<?>> parameters() {
            return List.of(When.class);
        }
    }

    record Listing<T>(Pager<T> pager) implements Handler {
        @Override
        public List<Class<?>> parameters() {
            return List.of(When.class, Paging.class);
        }
    }

    /** @param preparation does all that needs no lock, and returns the rest */
    record Command(Function<Call, Step> preparation, boolean directory) implements Handler {
        @Override
        public List<Class<?>> parameters() {
            return List.of(CommandOptions.class);
        }
    }

    record Plain(Function<Call, Answer> function) implements Handler {
        @Override
        public List<Class<?>> parameters() {
            return List.of();
        }
    }

    @FunctionalInterface
    interface Pager<T> {
        Page<T> page(Call call, View view, Seek seek);
    }
}
