package io.identityledger.app.query;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.identityledger.app.settings.Settings;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Bounds the listings that one tenant runs at a time, so that its slow ones cannot take every connection. */
@Component
public final class Turns {
    private static final int WAITING_LIMIT = 128;
    private static final long PATIENCE_SECONDS = 3;

    private final LoadingCache<TenantId, Semaphore> byTenant;

    Turns(Settings settings) {
        int share = Math.max(1, settings.connections() / 3);
        byTenant = Caffeine.newBuilder().weakValues().executor(Runnable::run).build(tenant -> new Semaphore(share));
    }

    public <T> T take(TenantId tenant, Supplier<T> listing) {
        Semaphore turns = byTenant.get(tenant);
        try {
            if (!turns.tryAcquire()
                    && (turns.getQueueLength() >= WAITING_LIMIT
                            || !turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS))) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return listing.get();
        } finally {
            turns.release();
        }
    }

    private static Refusal busy() {
        return Refusal.Kind.UNAVAILABLE.because("service.busy", "This tenant has too many reads under way");
    }
}
