package io.identityledger.app.engine.command;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The changes that are dated ahead. They run through the API's routes, which this package must not know. */
public interface DueChangeRunner {

    /** The most commands that one look ahead may run. */
    int FORECAST_LIMIT = 5000;

    /** Applies, in order, each pending change that is due by the instant, and returns when the next one is. */
    @Nullable
    Instant applyDue(Transaction transaction, Instant until);

    long commandsDueBy(Transaction transaction, Instant until);

    /** Applies only the first change that is due, if there is one. */
    void applyFirst(Transaction transaction, Instant until);

    /** Records that the first change that is due has failed, without trying it. */
    void failFirst(Transaction transaction, Instant until, RuntimeException cause);
}
