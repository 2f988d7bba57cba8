package io.identityledger.app.engine.command;

import io.identityledger.app.platform.capacity.FairSemaphore;
import io.identityledger.app.platform.capacity.Quota;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.RowsAhead;
import java.time.Duration;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs real commands and real queries for their result alone, on one snapshot of the database and without the tenant's
 * lock. Its writes are {@link RowsAhead}, so a job must leave all writing to its transaction.
 */
@Component
public final class Forecaster {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final TransactionServices services;
    private final TransactionTemplate snapshots;
    private final Line forecasts;
    private final Line trials;

    Forecaster(TransactionServices services, PlatformTransactionManager manager, Settings settings) {
        this.services = services;
        this.snapshots = new TransactionTemplate(manager);
        snapshots.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        this.forecasts = new Line(settings, 32);
        this.trials = new Line(settings, 256);
    }

    /** For a read of the future, or a dry run. */
    public <R> R forecast(TenantId tenant, WriteJob<R> job) {
        return forecasts.take(tenant, () -> run(tenant, job));
    }

    /** For a change that is being scheduled. It is a write, and so waits for no forecast. */
    public <R> R trial(TenantId tenant, WriteJob<R> job) {
        return trials.take(tenant, () -> run(tenant, job));
    }

    private <R> R run(TenantId tenant, WriteJob<R> job) {
        return snapshots.execute(status -> {
            status.setRollbackOnly();
            try (Transaction transaction =
                    new Transaction(services, services.heads().current(tenant), RowsAhead::new)) {
                transaction.catchUp();
                job.expect(transaction);
                return job.run(transaction);
            }
        });
    }

    /** Each job holds a connection and keeps a core busy, so a tenant runs one at a time. */
    private static final class Line {
        private final Quota waiting;
        private final FairSemaphore running;

        Line(Settings settings, int length) {
            waiting = new Quota(length, 32, 2);
            running = new FairSemaphore(Math.max(1, settings.connections() / 8), 1);
        }

        <R> R take(TenantId tenant, Supplier<R> job) {
            return waiting.tryTake(tenant)
                    .orElseThrow(Line::busy)
                    .during(() -> running.acquire(tenant, PATIENCE)
                            .orElseThrow(Line::busy)
                            .during(job));
        }

        private static Refusal busy() {
            return Refusal.Kind.UNAVAILABLE.because(
                    "service.busy",
                    "Too many forecasts, dry runs and changes dated ahead are waiting; nothing was changed");
        }
    }
}
