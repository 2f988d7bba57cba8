package io.identityledger.app.platform.drill;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Keeps clients at work, each on a thread of its own. The first failure of any ends the drill. */
final class Traffic implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CompletableFuture<Void>> workers = new ArrayList<>();
    private final List<AtomicInteger> stepsDone = new ArrayList<>();
    private final CompletableFuture<Void> failure = new CompletableFuture<>();
    private volatile boolean working = true;
    private volatile boolean bursting;

    /** Clients that work at all times. */
    void startSteady(Load load, int clients) {
        start(load, clients, Duration.ofMillis(300), () -> true);
    }

    /**
     * A client that works hard up to each fault, and then only finishes its step. If it went on while its promises are
     * checked, a slow machine would have more to check after each fault.
     */
    void startInBursts(Load load) {
        start(load, 1, Duration.ofMillis(20), () -> bursting);
    }

    /** It reads on when the loads have stopped. */
    void start(Subscriber subscriber) {
        var unused = repeat(() -> !threads.isShutdown(), Duration.ofMillis(200), subscriber::readPage);
    }

    /** Returns when each load has had more acknowledged, and is still at work. */
    void beginBurst() {
        Map<AtomicInteger, Integer> before =
                stepsDone.stream().collect(Collectors.toMap(done -> done, AtomicInteger::get));
        bursting = true;
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(3))
                .until(() -> failure.isDone() || stepsDone.stream().allMatch(done -> done.get() > before.get(done)));
        failure.getNow(null);
    }

    void endBurst() {
        bursting = false;
    }

    void finish() {
        working = false;
        workers.forEach(CompletableFuture::join);
        failure.getNow(null);
    }

    private void start(Load load, int clients, Duration pause, BooleanSupplier mayBegin) {
        AtomicInteger begun = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        stepsDone.add(done);
        for (int i = 0; i < clients; i++) {
            workers.add(repeat(() -> working, pause, () -> {
                if (mayBegin.getAsBoolean()) {
                    load.step(begun.getAndIncrement());
                    done.incrementAndGet();
                }
            }));
        }
    }

    private CompletableFuture<Void> repeat(BooleanSupplier condition, Duration pause, Runnable step) {
        return CompletableFuture.runAsync(
                        () -> {
                            while (condition.getAsBoolean()) {
                                step.run();
                                // Uneven, or clients that one fault has held up would stay in step.
                                LockSupport.parkNanos(
                                        ThreadLocalRandom.current().nextLong(2 * pause.toNanos()));
                            }
                        },
                        threads)
                .whenComplete(
                        (nothing, thrown) -> Optional.ofNullable(thrown).ifPresent(failure::completeExceptionally));
    }

    @Override
    public void close() {
        working = false;
        threads.shutdownNow();
    }
}
