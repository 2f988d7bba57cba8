package io.identityledger.projections.sql;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Remembers what one transaction has read, and reads the keys that were announced with the first one that is needed.
 */
public final class Lookup<K, V> {

    /** Keys are mostly needed in the order they were announced, so no more than this is read ahead of its use. */
    private static final int KEYS_AT_A_TIME = 1000;

    private final Function<Set<K>, Map<K, V>> loader;
    private final Supplier<V> absent;
    private final Map<K, V> known = new HashMap<>();
    private final Set<K> expected = new LinkedHashSet<>();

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

    public void replace(K key, V value) {
        known.put(key, value);
    }

    public V get(K key) {
        if (!known.containsKey(key)) {
            Set<K> keys = Stream.concat(Stream.of(key), expected.stream().limit(KEYS_AT_A_TIME))
                    .collect(Collectors.toSet());
            Map<K, V> found = loader.apply(keys);
            keys.forEach(asked -> offer(asked, requireNonNullElseGet(found.get(asked), absent)));
        }
        return requireNonNull(known.get(key));
    }

    /** Those that have been read or offered. */
    public Stream<K> keys() {
        return known.keySet().stream();
    }

    public void clear() {
        known.clear();
        expected.clear();
    }
}
