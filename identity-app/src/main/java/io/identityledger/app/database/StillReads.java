package io.identityledger.app.database;

import static java.util.Objects.requireNonNull;

import io.identityledger.domain.validation.Refusal;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs long reads against one unchanging snapshot of the database, holding no lock that a writer needs. */
@Component
public final class StillReads {
    private final TransactionTemplate transactions;

    /** Each holds a connection for as long as it runs. */
    private final Semaphore running = new Semaphore(3);

    StillReads(PlatformTransactionManager manager) {
        transactions = new TransactionTemplate(manager);
        transactions.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        transactions.setReadOnly(true);
    }

    public <T> T run(Supplier<T> read) {
        if (!running.tryAcquire()) {
            throw Refusal.Kind.UNAVAILABLE.because("service.busy", "Too many exports and verifications are running");
        }
        try {
            return requireNonNull(transactions.execute(status -> read.get()));
        } finally {
            running.release();
        }
    }
}
