package io.identityledger.app.platform.drill;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Checks of what the service has acknowledged. None is run more than twice, however long the drill. */
final class Promises {
    private final Queue<Runnable> due = new ConcurrentLinkedQueue<>();
    private final Queue<Runnable> lasting = new ConcurrentLinkedQueue<>();

    /** Checked after the next fault. */
    void forNow(Runnable check) {
        due.add(check);
    }

    /** Checked after the next fault, and at the end. */
    void forGood(Runnable check) {
        due.add(check);
        lasting.add(check);
    }

    /** Those that are made meanwhile wait for the next fault. */
    void checkDue() {
        for (int left = due.size(); left > 0; left--) {
            due.remove().run();
        }
    }

    void checkAll() {
        checkDue();
        lasting.forEach(Runnable::run);
    }
}
