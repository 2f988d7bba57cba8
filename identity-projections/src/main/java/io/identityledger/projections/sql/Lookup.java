package io.identityledger.projections.sql;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Remembers what one transaction has read, and reads every key that was announced with the first one that is needed.
 */
public final class Lookup<K, V> {

    private final Function<Set<K>, Map<K, V>> loader;
    private final Supplier<V> absent;
    private final Map<K, V> known = new HashMap<>();
    private final Set<K> expected = new HashSet<>();

    public Lookup(Function<Set<K>, Map<K, V>> loader, Supplier<V> absent) {
        this.loader = loader;
        this.absent = absent;
    }

    public void expect(K key) {
        if (!known.containsKey(key)) {
            expected.add(key);
        }
    }

    /** Supplies a value that another query came across, unless the key is known already. */
    public void offer(K key, V value) {
        known.putIfAbsent(key, value);
        expected.remove(key);
    }

    public V get(K key) {
        if (!known.containsKey(key)) {
            expected.add(key);
            Set<K> keys = Set.copyOf(expected);
            Map<K, V> found = loader.apply(keys);
            keys.forEach(asked -> offer(asked, requireNonNullElseGet(found.get(asked), absent)));
        }
        return requireNonNull(known.get(key));
    }

    public void clear() {
        known.clear();
        expected.clear();
    }
}
