package io.identityledger.app.command;

import io.identityledger.app.database.Outages;
import io.identityledger.app.settings.Settings;
import io.identityledger.domain.id.TenantId;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs jobs under their tenant's lock. Jobs that wait for the same tenant share a transaction, and so its round trips
 * and its flush to disk, while each keeps its own revision and verdict.
 */
@Component
public final class Writer implements AutoCloseable {

    /** A job that has not had its turn by then is turned away. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Machinery machinery;

    private final TransactionTemplate transactions;
    private final Commits commits;
    private final Lanes lanes;

    Writer(Machinery machinery, TransactionTemplate transactions, Commits commits, Settings settings) {
        this.commits = commits;
        this.machinery = machinery;

        this.transactions = transactions;
        this.lanes = new Lanes(settings.connections() / 3, this::serve);
    }

    /** Returns once the job's changes are durable and visible. The job must leave all writing to its transaction. */
    public <R> R submit(TenantId tenant, Job<R> job) {
        return await(tenant, new Ticket<>(job, Ticket.Mode.SHARED));
    }

    /** For a job that runs SQL of its own. */
    public <R> R submitAlone(TenantId tenant, Job<R> job) {
        return await(tenant, new Ticket<>(job, Ticket.Mode.ALONE));
    }

    /** Runs a job for its result alone, and rolls back whatever it wrote. */
    public <R> R rehearse(TenantId tenant, Job<R> job) {
        return await(tenant, new Ticket<>(job, Ticket.Mode.TRIAL));
    }

    /**
     * Runs a job in memory, without the lock, and stores nothing. What it finds may be out of date by the time it
     * returns.
     */
    public <R> R sketch(TenantId tenant, Job<R> job) {
        return job.run(new Transaction(machinery, machinery.heads().current(tenant)));
    }

    /** For long work that has opened a database transaction of its own, and takes the lock only at its end. */
    public <R> R inThisTransaction(TenantId tenant, Job<R> job) {
        Transaction transaction = new Transaction(machinery, machinery.heads().lock(tenant));
        R result = job.run(transaction);
        transaction.flush();
        return result;
    }

    private <R> R await(TenantId tenant, Ticket<R> ticket) {
        lanes.add(tenant, ticket);
        if (!ticket.isSettledWithin(PATIENCE)) {
            lanes.withdraw(tenant, ticket);
        }
        return ticket.await();
    }

    private void serve(TenantId tenant, List<Ticket<?>> group) {
        AtomicBoolean ended = new AtomicBoolean();
        try {
            transactions.executeWithoutResult(status -> {
                if (!decide(tenant, group)) {
                    status.setRollbackOnly();
                }
                ended.set(true);
            });
            commits.announce(tenant);
            group.forEach(Ticket::announce);
        } catch (RuntimeException failure) {
            // An outage can hide a commit, so a group is run again only if it is known to have left nothing.
            if (group.size() == 1 || ended.get() || Outages.isOutage(failure)) {
                group.forEach(ticket -> ticket.fail(TenantNames.explain(failure)));
            } else {
                group.forEach(ticket -> serve(tenant, List.of(ticket)));
            }
        }
    }

    /** Returns whether it has committed. */
    private boolean decide(TenantId tenant, List<Ticket<?>> group) {
        Transaction transaction = new Transaction(machinery, machinery.heads().lock(tenant));
        transaction.catchUp();
        group.forEach(ticket -> ticket.expect(transaction));
        for (Ticket<?> ticket : group) {
            boolean accepted = ticket.decide(transaction);
            if (ticket.mode() == Ticket.Mode.TRIAL || (ticket.mode() == Ticket.Mode.ALONE && !accepted)) {
                return false;
            }
        }
        transaction.flushAndCommit();
        return true;
    }

    @Override
    public void close() throws InterruptedException {
        lanes.close();
    }
}
