package io.identityledger.app.command;

import io.identityledger.app.caller.Caller;
import io.identityledger.app.log.Head;
import io.identityledger.app.log.LogTail;
import io.identityledger.app.log.Provenance;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.WorkingDirectory;
import io.identityledger.projections.sql.Statements;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One tenant's log and read models while a writer holds its lock. Nothing reaches the database before a flush. */
public final class Transaction {

    private final Machinery machinery;
    private final LogTail log;
    private final WorkingDirectory directory;
    private final Replies replies;

    Transaction(Machinery machinery, Head head) {
        this.machinery = machinery;
        this.log = new LogTail(head, machinery.log());
        this.directory = new WorkingDirectory(machinery.store(), head.tenant());
        this.replies = new Replies(machinery.store().jdbc(), head.tenant(), machinery.clock());
    }

    public TenantId tenant() {
        return log.written().tenant();
    }

    public long revision() {
        return log.revision();
    }

    public WorkingDirectory directory() {
        return directory;
    }

    public Replies replies() {
        return replies;
    }

    /** Announces that an aggregate will be loaded or created, so that it shares a query with others. */
    public void expect(Id aggregate) {
        log.expect(aggregate.value());
    }

    /** The stamp for the next change. Stamps rise strictly, so each change has an instant at which it is the last. */
    public Instant now() {
        Instant now = machinery.clock().instant().truncatedTo(ChronoUnit.MICROS);
        return now.isAfter(log.effectiveAt()) ? now : log.effectiveAt().plus(1, ChronoUnit.MICROS);
    }

    /** Makes one change that takes effect now. */
    public <R extends @Nullable Object> R change(Caller caller, Provenance provenance, Function<Change, R> work) {
        Instant now = now();
        return attempt(() -> {
            Change change = new Change(this, machinery.aggregates(), caller, provenance, now);
            R result = work.apply(change);
            log.close(now, now, change.provenance());
            return result;
        });
    }

    Transaction open(TenantId tenant) {
        return new Transaction(
                machinery,
                machinery
                        .heads()
                        .open(tenant)
                        .orElseThrow(() -> Refusal.Kind.CONFLICT.at("id", "id.taken", "A tenant with this id exists")));
    }

    /** Forgets whatever the work decided if it is refused. */
    <R extends @Nullable Object> R attempt(Supplier<R> work) {
        long before = revision();
        try {
            return work.get();
        } catch (Refusal refusal) {
            log.discardAfter(before);
            directory.discardAfter(before);
            throw refusal;
        }
    }

    /** Writes everything decided so far, in one round trip. */
    public void flush() {
        Statements statements = new Statements();
        log.flush(statements);
        directory.flush(statements);
        replies.flush(statements);
        statements.execute(machinery.jdbc());
    }

    LogTail log() {
        return log;
    }
}
