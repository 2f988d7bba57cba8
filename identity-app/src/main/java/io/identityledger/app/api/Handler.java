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

    /** @param anyMoment false for a list of something that has no versions, such as a log */
    record Listing<T>(Pager<T> pager, boolean anyMoment) implements Handler {
        @Override
        public List<Class<?>> parameters() {
            return anyMoment ? List.of(When.class, Paging.class) : List.of(Paging.class);
        }
    }

    /** @param preparation does all that needs no lock, and returns the rest */
    record Command(Function<Call, Step> preparation, Kind kind) implements Handler {
        public enum Kind {
            /** Can be part of a batch. */
            DIRECTORY,
            SOLE,
            /** Runs SQL of its own, and so shares no transaction. */
            ALONE
        }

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
