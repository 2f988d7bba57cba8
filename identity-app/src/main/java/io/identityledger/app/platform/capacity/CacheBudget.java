package io.identityledger.app.platform.capacity;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.identityledger.app.platform.settings.Settings;
import java.util.function.ToIntFunction;
import org.springframework.stereotype.Component;

/** The heap that this node's caches may take, which each has a fixed share of. */
@Component
public final class CacheBudget {
    private static final int MEBIBYTE = 1 << 20;

    private final long bytes;

    CacheBudget(Settings settings) {
        long usual = Math.min(128, Runtime.getRuntime().maxMemory() / 8 / MEBIBYTE);
        bytes = (long) MEBIBYTE * settings.numberOrZero("IDENTITY_CACHE_MB", (int) usual);
    }

    /** A cache that evicts in the thread that uses it, and holds at most one part in so many of the budget. */
    public <K, V> Caffeine<K, V> share(int parts, ToIntFunction<V> weight) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes / parts)
                .weigher((key, value) -> weight.applyAsInt(value));
    }
}
