package io.identityledger.app.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

public final class Race {
    private Race() {}

    /** Starts all runners at the same moment, and returns their results in order. */
    public static <T> List<T> of(int runners, IntFunction<T> runner) {
        ExecutorService threads = Executors.newFixedThreadPool(runners);
        Phaser start = new Phaser(runners);
        try {
            List<CompletableFuture<T>> results = IntStream.range(0, runners)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return runner.apply(i);
                            },
                            threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }

    /** The same tenant, through each of the two shared nodes in turn. */
    public static Client eitherNode(Client tenant, int runner) {
        Client through = (runner % 2 == 0 ? Node.shared() : Node.peer()).tenant(tenant.tenantId());
        return new Client(through.base(), tenant.headers());
    }
}
