package io.identityledger.app.platform.drill;

import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/** Two nodes, called as a client would: again after a 503 or a broken connection, and at no other answer. */
final class DrillNodes implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final List<DrillNode> nodes = new ArrayList<>();
    private final AtomicIntegerArray inFlight = new AtomicIntegerArray(2);
    private final AtomicLong retries = new AtomicLong();
    private volatile boolean closed;

    void start(Map<String, String> settings) throws IOException {
        for (int i = 0; i < 2; i++) {
            nodes.add(new DrillNode(settings, Path.of("target/drill-node-" + i + ".log")));
        }
        awaitReady();
    }

    /** For an earlier step of an exchange, which then starts again. */
    static Reply answered(Reply reply) {
        if (reply.status() == 503) {
            throw new Unavailable();
        }
        return reply;
    }

    DrillNode get(int index) {
        return nodes.get(index);
    }

    long retries() {
        return retries.get();
    }

    void awaitReady() {
        nodes.forEach(DrillNode::awaitReady);
    }

    void awaitRequestAt(int index) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .atMost(PATIENCE)
                .until(() -> inFlight.get(index) > 0);
    }

    /** Each attempt goes to either node, as its operator. */
    Reply untilAnswered(Function<Client, Reply> call) {
        return retrying(() -> {
            int index = ThreadLocalRandom.current().nextInt(2);
            inFlight.incrementAndGet(index);
            try {
                return call.apply(nodes.get(index).operator());
            } finally {
                inFlight.decrementAndGet(index);
            }
        });
    }

    /** For a request that mostly waits, and so does not count as in flight. */
    Reply poll(Function<Client, Reply> call) {
        return retrying(() ->
                call.apply(nodes.get(ThreadLocalRandom.current().nextInt(2)).operator()));
    }

    List<Reply> fromEach(Function<Client, Reply> call) {
        return nodes.stream()
                .map(node -> retrying(() -> call.apply(node.operator())))
                .toList();
    }

    private Reply retrying(Supplier<Reply> attempt) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!closed) {
            try {
                return answered(attempt.get());
            } catch (Unavailable | UncheckedIOException failure) {
                if (System.nanoTime() - deadline > 0) {
                    throw new AssertionError("The service did not come back", failure);
                }
            }
            retries.incrementAndGet();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        throw new CancellationException();
    }

    @Override
    public void close() {
        closed = true;
        nodes.forEach(DrillNode::kill);
    }
}
