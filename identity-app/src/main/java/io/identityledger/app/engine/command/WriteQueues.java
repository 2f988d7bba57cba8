package io.identityledger.app.engine.command;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.platform.capacity.OutOfMemory;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * A queue for each tenant, served by a few threads. A thread takes whatever waits for one tenant, and if another is
 * waiting for a thread, that tenant then goes to the back of the line, so a busy one cannot starve the others.
 */
final class WriteQueues implements AutoCloseable {

    private static final int GROUP_LIMIT = 128;
    private static final int QUEUE_LIMIT = 256;

    private static final int TRIAL_LIMIT = 32;

    private final Map<TenantId, Deque<QueuedCommand<?>>> waiting = new HashMap<>();

    private final ThreadPoolExecutor threads;
    private final BiConsumer<TenantId, List<QueuedCommand<?>>> server;

    WriteQueues(int threadCount, BiConsumer<TenantId, List<QueuedCommand<?>>> server) {
        this.threads = new ThreadPoolExecutor(
                threadCount,
                threadCount,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                new CustomizableThreadFactory("writer-"));
        this.server = server;
    }

    synchronized void add(TenantId tenant, QueuedCommand<?> queued) {
        Deque<QueuedCommand<?>> queue = waiting.get(tenant);
        if (threads.isShutdown() || (queue != null && isFull(queue, queued))) {
            throw busy();
        }
        if (queue == null) {
            waiting.put(tenant, new ArrayDeque<>(List.of(queued)));
            threads.execute(() -> serve(tenant));
        } else {
            queue.add(queued);
        }
    }

    /** Refuses the command, unless its turn has come. */
    synchronized void withdraw(TenantId tenant, QueuedCommand<?> queued) {
        Deque<QueuedCommand<?>> queue = waiting.get(tenant);
        if (queue != null && queue.remove(queued)) {
            queued.fail(busy());
        }
    }

    private void serve(TenantId tenant) {
        List<QueuedCommand<?>> group = take(tenant);
        while (!group.isEmpty()) {
            serve(tenant, group);
            group = next(tenant, group.get(0).isTrial());
        }
    }

    private void serve(TenantId tenant, List<QueuedCommand<?>> group) {
        try {
            server.accept(tenant, group);
        } catch (RuntimeException | Error failure) {
            OutOfMemory.exitIfCauseOf(failure);
            group.forEach(queued -> queued.fail(failure));
        }
    }

    private synchronized List<QueuedCommand<?>> take(TenantId tenant) {
        Deque<QueuedCommand<?>> queue = requireNonNull(waiting.get(tenant));
        if (queue.isEmpty()) {
            waiting.remove(tenant);
            return List.of();
        }
        List<QueuedCommand<?>> group = new ArrayList<>(List.of(queue.remove()));
        while (group.get(0).mode() == QueuedCommand.Mode.SHARED
                && group.size() < GROUP_LIMIT
                && !queue.isEmpty()
                && queue.element().mode() == QueuedCommand.Mode.SHARED) {
            group.add(queue.remove());
        }
        return group;
    }

    /**
     * The thread stays with its tenant, and so with its connection, unless another tenant waits for a thread. After a
     * trial, whatever really writes goes first, so that it never waits for more than one.
     */
    private synchronized List<QueuedCommand<?>> next(TenantId tenant, boolean afterTrial) {
        Deque<QueuedCommand<?>> queue = requireNonNull(waiting.get(tenant));
        if (threads.isShutdown()) {
            queue.forEach(queued -> queued.fail(busy()));
            queue.clear();
        }
        if (afterTrial) {
            List<QueuedCommand<?>> trials =
                    queue.stream().filter(QueuedCommand::isTrial).toList();
            queue.removeIf(QueuedCommand::isTrial);
            queue.addAll(trials);
        }
        if (queue.isEmpty() || threads.getQueue().isEmpty()) {
            return take(tenant);
        }
        threads.execute(() -> serve(tenant));
        return List.of();
    }

    private static boolean isFull(Deque<QueuedCommand<?>> queue, QueuedCommand<?> queued) {
        return queue.size() >= QUEUE_LIMIT
                || (queued.isTrial()
                        && queue.stream().filter(QueuedCommand::isTrial).count() >= TRIAL_LIMIT);
    }

    private static Refusal busy() {
        return Refusal.Kind.UNAVAILABLE.because("service.busy", "Too many commands are waiting; nothing was changed");
    }

    @Override
    public void close() throws InterruptedException {
        synchronized (this) {
            threads.shutdown();
        }
        threads.awaitTermination(30, TimeUnit.SECONDS);
    }
}
