package io.identityledger.app.cli;

import java.util.concurrent.TimeUnit;

/** Reports on standard error, at most once a second. */
final class ProgressLine {
    private final String unit;
    private long shownAt = System.nanoTime() - TimeUnit.SECONDS.toNanos(1);

    ProgressLine(String unit) {
        this.unit = unit;
    }

    void show(long done, long total) {
        if (System.nanoTime() - shownAt >= TimeUnit.SECONDS.toNanos(1)) {
            shownAt = System.nanoTime();
            System.err.println(done + (total > 0 ? " of " + total : "") + " " + unit);
        }
    }
}
