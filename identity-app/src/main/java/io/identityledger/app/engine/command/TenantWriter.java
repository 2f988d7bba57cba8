package io.identityledger.app.engine.command;

import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.platform.database.Outages;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs jobs under their tenant's lock. Jobs that wait for the same tenant share a transaction, and so its round trips
 * and its flush to disk, while each keeps its own revision and verdict.
 */
@Component
public final class TenantWriter implements AutoCloseable {

    /** A job that has not had its turn by then is turned away. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final TransactionServices services;

    private final TransactionTemplate transactions;
    private final CommitNotifier commits;
    private final WriteQueues queues;

    TenantWriter(
            TransactionServices services, TransactionTemplate transactions, CommitNotifier commits, Settings settings) {
        this.commits = commits;
        this.services = services;

        this.transactions = transactions;
        this.queues = new WriteQueues(settings.connections() / 3, this::serve);
    }

    /** Returns once the job's changes are durable and visible. The job must leave all writing to its transaction. */
    public <R> R submit(TenantId tenant, WriteJob<R> job) {
        return await(tenant, new QueuedCommand<>(job, QueuedCommand.Mode.SHARED));
    }

    /** For a job that runs SQL of its own. */
    public <R> R submitAlone(TenantId tenant, WriteJob<R> job) {
        return await(tenant, new QueuedCommand<>(job, QueuedCommand.Mode.ALONE));
    }

    /** Rolls back whatever a job wrote. One that runs no SQL of its own goes to the {@link Forecaster}, and takes no lock. */
    public <R> R rehearse(TenantId tenant, WriteJob<R> job) {
        return await(tenant, new QueuedCommand<>(job, QueuedCommand.Mode.TRIAL));
    }

    /**
     * Runs a job in memory, without the lock, and stores nothing. What it finds may be out of date by the time it
     * returns.
     */
    public <R> R sketch(TenantId tenant, WriteJob<R> job) {
        try (Transaction transaction =
                new Transaction(services, services.heads().current(tenant))) {
            // An attempt is never flushed.
            return transaction.attempt(() -> job.run(transaction));
        }
    }

    /** For long work that has opened a database transaction of its own, and takes the lock only at its end. */
    public <R> R inThisTransaction(TenantId tenant, WriteJob<R> job) {
        try (Transaction transaction = lock(tenant)) {
            R result = job.run(transaction);
            transaction.flush();
            return result;
        }
    }

    private <R> R await(TenantId tenant, QueuedCommand<R> queued) {
        queues.add(tenant, queued);
        if (!queued.isSettledWithin(PATIENCE)) {
            queues.withdraw(tenant, queued);
        }
        return queued.await();
    }

    private void serve(TenantId tenant, List<QueuedCommand<?>> group) {
        for (List<QueuedCommand<?>> rest = group; !rest.isEmpty(); ) {
            rest = rest.subList(serveFirst(tenant, rest), rest.size());
        }
    }

    /** Serves as many of the jobs as fit in one transaction, and returns how many have their answer. */
    private int serveFirst(TenantId tenant, List<QueuedCommand<?>> group) {
        List<QueuedCommand<?>> decided = new ArrayList<>();
        AtomicBoolean ended = new AtomicBoolean();
        try {
            transactions.executeWithoutResult(status -> {
                if (!decide(tenant, group, decided)) {
                    status.setRollbackOnly();
                }
                ended.set(true);
            });
            commits.announce(tenant);
            decided.forEach(QueuedCommand::announce);
            return decided.size();
        } catch (RuntimeException failure) {
            // An outage can hide a commit, so a group is run again only if it is known to have left nothing.
            boolean runAgain = !ended.get() && !isPassing(failure);
            if (runAgain && applyDueOneByOne(tenant)) {
                return 0;
            }
            if (runAgain && group.size() > 1) {
                group.forEach(queued -> serve(tenant, List.of(queued)));
            } else {
                group.forEach(queued -> queued.fail(TenantNameConflict.explain(failure)));
            }
            return group.size();
        }
    }

    /** Returns whether it has committed. */
    private boolean decide(TenantId tenant, List<QueuedCommand<?>> group, List<QueuedCommand<?>> decided) {
        try (Transaction transaction = lock(tenant)) {
            transaction.catchUp();
            transaction.makeRoom();
            group.forEach(queued -> queued.expect(transaction));
            for (QueuedCommand<?> queued : group) {
                boolean accepted = queued.decide(transaction);
                decided.add(queued);
                if (queued.mode() == QueuedCommand.Mode.TRIAL
                        || (queued.mode() == QueuedCommand.Mode.ALONE && !accepted)) {
                    return false;
                }
                if (transaction.isFull()) {
                    break;
                }
            }
            transaction.flushAndCommit();
            return true;
        }
    }

    /**
     * A due change that cannot be stored would fail every transaction of its tenant. This finds it and records its failure.
     * Returns whether the log has moved on.
     */
    private boolean applyDueOneByOne(TenantId tenant) {
        DueChangeRunner dueChanges = services.dueChanges().getObject();
        Instant now = services.clock().instant();
        Head first = services.heads().current(tenant);
        Head head = first;
        while (head.isDueBy(now)) {
            long seen = head.revision();
            try {
                commitAt(tenant, seen, transaction -> dueChanges.applyFirst(transaction, now));
            } catch (RuntimeException failure) {
                if (isPassing(failure)) {
                    throw failure;
                }
                commitAt(
                        tenant,
                        seen,
                        transaction -> dueChanges.failFirst(transaction, now, TenantNameConflict.explain(failure)));
            }
            head = services.heads().current(tenant);
            if (head.revision() == seen) {
                break;
            }
        }
        return head.revision() > first.revision();
    }

    /** Does nothing if another node has written since the revision. */
    private void commitAt(TenantId tenant, long revision, Consumer<Transaction> work) {
        transactions.executeWithoutResult(status -> inThisTransaction(tenant, transaction -> {
            if (transaction.revision() == revision) {
                work.accept(transaction);
            }
            return true;
        }));
    }

    private Transaction lock(TenantId tenant) {
        return new Transaction(services, services.heads().lock(tenant));
    }

    private static boolean isPassing(RuntimeException failure) {
        return failure instanceof Refusal refusal
                ? refusal.kind() == Refusal.Kind.UNAVAILABLE
                : Outages.isOutage(failure);
    }

    @Override
    public void close() throws InterruptedException {
        queues.close();
    }
}
