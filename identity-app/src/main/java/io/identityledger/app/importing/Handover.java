package io.identityledger.app.importing;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Works on one chunk while the next is being read. Chunks are worked on in order, one at a time. */
final class Handover<T> implements AutoCloseable {
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("import-chunk-"));
    private final Consumer<T> work;
    private CompletableFuture<Void> underWay = CompletableFuture.completedFuture(null);

    Handover(Consumer<T> work) {
        this.work = work;
    }

    /** Throws whatever the chunk before it threw. */
    void give(T chunk) {
        awaitLast();
        underWay = CompletableFuture.runAsync(() -> work.accept(chunk), worker);
    }

    @Override
    public void close() {
        worker.shutdown();
        awaitLast();
    }

    private void awaitLast() {
        CompletableFuture<Void> last = underWay;
        underWay = CompletableFuture.completedFuture(null);
        try {
            last.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
