package io.identityledger.app.engine.command;

import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.app.engine.log.chain.StoredChange;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.engine.log.store.Heads;
import io.identityledger.app.engine.log.store.LogTail;
import io.identityledger.app.engine.reply.ReplyStore;
import io.identityledger.app.platform.capacity.HeavyWork;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One tenant's log and read models while a writer holds its lock, or a forecast its snapshot. Nothing reaches the database before a flush. */
public final class Transaction implements AutoCloseable {
    /** From this many events on, sealing them takes longer than a second round trip. */
    private static final int WORTH_TWO_CORES = 200;

    private final TransactionServices services;
    private final Supplier<Statements> destination;
    private final LogTail log;
    private final WorkingDirectory directory;
    private final ReplyStore replies;
    private final ByteMeter meter;
    private final RightsCheck rightsCheck;
    private final long startedAt;
    private final List<Consumer<Statements>> otherWrites = new ArrayList<>();
    private @Nullable Instant nextDue;

    /** How many marks may yet be undone. A flush would put what follows them out of reach. */
    private int undoable;

    private boolean foreseeing;
    private boolean flushesEachStep;

    Transaction(TransactionServices services, Head head) {
        this(services, head, Statements::new);
    }

    /** @param destination gathers what a flush writes */
    Transaction(TransactionServices services, Head head, Supplier<Statements> destination) {
        this.destination = destination;
        this.meter = new ByteMeter(services.heavyWork(), head.tenant());
        this.services = services;
        this.log = new LogTail(head, services.log());
        this.directory = new WorkingDirectory(
                services.store(), head.tenant(), meter, services.settingsCache().at(log::written));
        this.rightsCheck = new RightsCheck(this, services.heads(), services.settingsCache());
        this.replies = new ReplyStore(services.store().jdbc(), head.tenant(), services.clock());
        this.nextDue = head.nextDue();
        this.startedAt = head.revision();
    }

    public TenantId tenant() {
        return log.written().tenant();
    }

    /** The head as of the last flush. */
    public Head head() {
        return log.written();
    }

    /** The revision at which it found the log. In a forecast, every later one is only foreseen. */
    public long startedAt() {
        return startedAt;
    }

    public long revision() {
        return log.revision();
    }

    public WorkingDirectory directory() {
        return directory;
    }

    public RightsCheck rightsCheck() {
        return rightsCheck;
    }

    /** Adds a statement that commits with the change being decided, or is undone with it. */
    public void alsoWrite(String sql, Object... values) {
        otherWrites.add(statements -> statements.add(sql, values));
    }

    /** Whether any change was pending when the due ones were last looked for. */
    public boolean hasPending() {
        return nextDue != null;
    }

    public ReplyStore replies() {
        return replies;
    }

    /** Announces that an aggregate will be loaded or created, so that it shares a query with others. */
    public void expect(UUID aggregate) {
        log.expect(aggregate);
    }

    /** Announces an id that has only just been drawn, which saves looking for its events. */
    public void expectNew(UUID aggregate) {
        log.expectNone(aggregate);
    }

    /**
     * Applies whatever has fallen due, and returns the stamp for the next change. These stamps rise strictly, so each
     * immediate change has an instant at which it is the last.
     */
    public Instant catchUp() {
        Instant now = services.clock().instant().truncatedTo(ChronoUnit.MICROS);
        while (true) {
            Instant stamp =
                    now.isAfter(log.effectiveAt()) ? now : log.effectiveAt().plus(1, ChronoUnit.MICROS);
            if (!applyDue(stamp)) {
                return stamp;
            }
        }
    }

    /** Runs ahead to a future instant. This is only for a trial, or a transaction that will be rolled back. */
    public void runAhead(Instant instant) {
        if (nextDue != null && !nextDue.isAfter(instant)) {
            runAhead(services.dueChanges().getObject().commandsDueBy(this, instant), () -> applyDue(instant));
        }
    }

    /**
     * Runs ahead for queries, and writes as it goes. If it held thousands of changes to the end, they would outlive the heap's
     * young generation, and every request would wait for the full collection that follows.
     */
    public void runAheadAndFlush(Instant instant) {
        flushesEachStep = true;
        runAhead(instant);
        flush();
    }

    /** Runs some of the pending changes ahead, within the same limits. */
    public void runAhead(long commands, Runnable changes) {
        if (commands > DueChangeRunner.FORECAST_LIMIT) {
            throw tooFarAhead(DueChangeRunner.FORECAST_LIMIT + " scheduled commands");
        }
        foreseeing = true;
        try {
            changes.run();
        } finally {
            foreseeing = false;
        }
    }

    /** To be called between due changes, of which there can be any number. */
    public void makeRoom() {
        if (foreseeing) {
            if ((flushesEachStep ? meter.total() : meter.held()) > 2L * ByteMeter.CHANGE_LIMIT) {
                throw tooFarAhead("32 MiB of scheduled changes");
            }
        } else if (isFull() && undoable == 0) {
            flush();
        } else if (meter.held() > 2L * ByteMeter.CHANGE_LIMIT) {
            throw Refusal.Kind.UNAVAILABLE.because(
                    "service.busy", "Large scheduled changes have just fallen due; nothing was changed");
        }
    }

    /** To be called between steps of due changes, when nothing that was announced is still to be read. */
    public void endStep() {
        if (flushesEachStep) {
            flush();
        }
    }

    /** Makes one change that takes effect now. */
    public <R extends @Nullable Object> R change(Caller caller, Provenance provenance, Function<Change, R> work) {
        Instant now = catchUp();
        rightsCheck.require(caller, now);
        return make(new Change(this, services, caller, provenance, now, true), now, work);
    }

    /** Makes one change that was scheduled, and so takes effect when it was due. */
    public <R extends @Nullable Object> R changeAt(
            Instant due, Caller caller, Provenance provenance, Function<Change, R> work) {
        Instant effectiveAt = due.isBefore(log.effectiveAt()) ? log.effectiveAt() : due;
        return make(
                new Change(this, services, caller, provenance, effectiveAt, false),
                services.clock().instant().truncatedTo(ChronoUnit.MICROS),
                work);
    }

    /** Runs work for its result alone, and forgets whatever it decided. */
    public <R extends @Nullable Object> R trial(Supplier<R> work) {
        Runnable undo = mark();
        undoable++;
        try {
            return work.get();
        } finally {
            undoable--;
            undo.run();
        }
    }

    /** Writes everything decided so far. Unless that is much, it takes one round trip. */
    public void flush() {
        writes().execute(services.jdbc());
    }

    /** Commits in the same round trip, which leaves the transaction manager's own commit nothing to send. */
    void flushAndCommit() {
        Statements statements = writes();
        statements.add("COMMIT");
        statements.execute(services.jdbc());
    }

    private Statements writes() {
        Statements statements = destination.get();
        List<StoredChange> changes;
        if (log.unwrittenCount() < WORTH_TWO_CORES) {
            changes = log.flush(statements);
            directory.flush(statements);
        } else {
            changes = sealWhileWritingReadModels(statements);
        }
        replies.flush(statements);
        otherWrites.forEach(write -> write.accept(statements));
        otherWrites.clear();
        meter.flushed();
        if (changes.stream()
                .flatMap(change -> change.events().stream())
                .anyMatch(event -> event.type().startsWith("scheduled-change."))) {
            Heads.noteNextDue(tenant(), statements);
        }
        return statements;
    }

    private List<StoredChange> sealWhileWritingReadModels(Statements statements) {
        ForkJoinTask<List<StoredChange>> sealing = ForkJoinPool.commonPool().submit(() -> log.flush(statements));
        try {
            Statements readModels = destination.get();
            directory.flush(readModels);
            readModels.execute(services.jdbc());
        } finally {
            sealing.quietlyJoin();
        }
        return sealing.join();
    }

    Transaction open(TenantId tenant) {
        return new Transaction(services, services.heads().open(tenant));
    }

    /** Forgets whatever the work decided if it fails. */
    <R extends @Nullable Object> R attempt(Supplier<R> work) {
        Runnable undo = mark();
        undoable++;
        try {
            return work.get();
        } catch (RuntimeException failure) {
            undo.run();
            throw failure;
        } finally {
            undoable--;
        }
    }

    /** Whether it holds so much that it should take on no further change before a flush. */
    boolean isFull() {
        return meter.held() > HeavyWork.LARGE_BYTES / 2;
    }

    ByteMeter meter() {
        return meter;
    }

    @Override
    public void close() {
        meter.close();
    }

    LogTail log() {
        return log;
    }

    private <R extends @Nullable Object> R make(Change change, Instant recordedAt, Function<Change, R> work) {
        return attempt(() -> {
            R result = meter.duringChange(() -> work.apply(change));
            log.close(change.effectiveAt(), recordedAt, change.provenance());
            return result;
        });
    }

    private boolean applyDue(Instant until) {
        if (nextDue == null || nextDue.isAfter(until)) {
            return false;
        }
        nextDue = services.dueChanges().getObject().applyDue(this, until);
        return true;
    }

    private Runnable mark() {
        Runnable undoLog = log.mark();
        Runnable undoDirectory = directory.mark();
        Instant due = nextDue;
        int writes = otherWrites.size();
        return () -> {
            undoLog.run();
            undoDirectory.run();
            nextDue = due;
            otherWrites
                    .subList(Math.min(writes, otherWrites.size()), otherWrites.size())
                    .clear();
        };
    }

    private static Refusal tooFarAhead(String limit) {
        return Refusal.invalid(
                "forecast.too-large", "More than " + limit + " fall due by then; choose an earlier moment");
    }
}
