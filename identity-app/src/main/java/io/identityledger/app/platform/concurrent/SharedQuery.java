package io.identityledger.app.platform.concurrent;

import static java.util.Objects.requireNonNullElseGet;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets callers share one query for many keys. A caller is only ever given the result of a query that began after they
 * asked, so sharing shows nobody anything stale.
 */
public final class SharedQuery<K, V> {
    private record Round<K, V>(Set<K> keys, CompletableFuture<Map<K, V>> result) {}

    private final Function<Set<K>, Map<K, V>> query;

    /** Held by the one round whose query is running. */
    private final Lock running = new ReentrantLock();

    private @Nullable Round<K, V> gathering;

    public SharedQuery(Function<Set<K>, Map<K, V>> query) {
        this.query = query;
    }

    public Optional<V> get(K key) {
        Round<K, V> round;
        boolean leads;
        synchronized (this) {
            leads = gathering == null;
            round = requireNonNullElseGet(gathering, () -> new Round<>(new HashSet<>(), new CompletableFuture<>()));
            gathering = round;
            round.keys.add(key);
        }
        if (leads) {
            run(round);
        }
        return Optional.ofNullable(Futures.join(round.result).get(key));
    }

    private void run(Round<K, V> round) {
        running.lock();
        try {
            synchronized (this) {
                gathering = null;
            }
            round.result.complete(query.apply(round.keys));
        } catch (RuntimeException | Error failure) {
            round.result.completeExceptionally(failure);
        } finally {
            running.unlock();
        }
    }
}
