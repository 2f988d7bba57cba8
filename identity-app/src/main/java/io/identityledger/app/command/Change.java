package io.identityledger.app.command;

import io.identityledger.app.caller.Caller;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.WorkingDirectory;
import java.time.Instant;
import java.util.List;

/** One change while it is being decided. All the commands sent through it share one revision, or leave no trace. */
public final class Change {

    private final Transaction transaction;
    private final Aggregates aggregates;
    private final Caller caller;
    private final Instant effectiveAt;
    private final long revision;
    private Notification findings = Notification.NONE;

    Change(Transaction transaction, Aggregates aggregates, Caller caller, Instant effectiveAt) {
        this.transaction = transaction;
        this.aggregates = aggregates;
        this.caller = caller;
        this.effectiveAt = effectiveAt;
        this.revision = transaction.revision() + 1;
    }

    /** Has an aggregate decide. When this returns, {@link #directory()} shows the result. */
    public void send(Command command) {
        if (command instanceof LinkCommand
                && transaction.log().stream(command.target()).stream()
                        .anyMatch(event -> !(event.subject() instanceof LinkId))) {
            throw Refusal.Kind.CONFLICT.because("id.taken", "The id that this link needs was given to something else");
        }
        findings = findings.and(aggregates.dispatch(command, this));
    }

    /** The warnings and infos since this was last called. */
    public Notification takeFindings() {
        Notification taken = findings;
        findings = Notification.NONE;
        return taken;
    }

    public WorkingDirectory directory() {
        return transaction.directory();
    }

    public Transaction transaction() {
        return transaction;
    }

    public Caller caller() {
        return caller;
    }

    public Instant effectiveAt() {
        return effectiveAt;
    }

    public long revision() {
        return revision;
    }

    public List<Event<?>> events() {
        return transaction.log().openEvents();
    }
}
