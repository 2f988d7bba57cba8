package io.identityledger.app.engine.command;

import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.app.engine.log.store.LogTail;
import io.identityledger.app.platform.capacity.HeavyWork;
import io.identityledger.app.platform.json.JsonWeight;
import io.identityledger.domain.account.AccountCommand;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Users;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.DirectoryOwners;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One change while it is being decided. All the commands sent through it share one revision, or leave no trace. */
public final class Change {

    private static final int USER_LIMIT = 1 << 20;

    private final Transaction transaction;
    private final TransactionServices services;
    private final Caller caller;
    private final Instant effectiveAt;
    private final long revision;
    private final boolean immediate;
    private final List<Event<?>> founded = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private BiConsumer<Command, @Nullable Entity> guard = (command, target) -> {};
    private Provenance provenance;
    private Notification findings = Notification.NONE;
    private boolean warns = true;

    Change(
            Transaction transaction,
            TransactionServices services,
            Caller caller,
            Provenance provenance,
            Instant effectiveAt,
            boolean immediate) {
        this.immediate = immediate;
        this.provenance = provenance;
        this.transaction = transaction;
        this.services = services;
        this.caller = caller;
        this.effectiveAt = effectiveAt;
        this.revision = transaction.revision() + 1;
    }

    /** Has an aggregate decide. When this returns, {@link #directory()} shows the result. */
    public void send(Command command) {
        if (command instanceof LinkCommand
                && transaction
                        .log()
                        .tableOf(command.target())
                        .filter(table -> !Link.class.isAssignableFrom(table.type()))
                        .isPresent()) {
            throw Refusal.Kind.CONFLICT.because("id.taken", "The id that this link needs was given to something else");
        }
        if (command instanceof AccountCommand
                && !transaction
                        .log()
                        .tableOf(command.target())
                        .orElse(Tables.ACCOUNTS)
                        .equals(Tables.ACCOUNTS)) {
            throw Refusal.Kind.CONFLICT.because(
                    "id.taken", "The id that this user's factors need was given to something else");
        }
        Entity before = stateOf(command);
        guard.accept(command, before);
        int events = eventCount();
        warn(services.dispatcher().dispatch(command, this));
        commands.add(command);
        Entity after = stateOf(command);
        if (after != null) {
            weigh(before, after);
            if (eventCount() > events) {
                react(before, after);
            }
        }
    }

    /** From now on each command must first pass this, which is given its aggregate's state and may refuse. */
    public void guard(BiConsumer<Command, @Nullable Entity> check) {
        guard = check;
    }

    /** The commands that aggregates have accepted, whether or not they changed anything. */
    public List<Command> commands() {
        return List.copyOf(commands);
    }

    /** Runs a part of the change that leaves no trace if it fails, while the rest goes on. */
    public <R extends @Nullable Object> R attempt(Supplier<R> part) {
        transaction.meter().requireRoom();
        return transaction.attempt(part);
    }

    /** Counts what is about to be read from the log against the change's limit. */
    public void willRead(long bytes) {
        transaction.meter().addAll(bytes);
    }

    /** Whether work that can be cut into several changes should go on in the next. */
    public boolean isLarge() {
        return transaction.meter().ofChange() > HeavyWork.LARGE_BYTES / 2;
    }

    public void warn(Notification more) {
        findings = findings.and(more);
    }

    /** The warnings and infos since this was last called. Those about other users are for callers who may read them. */
    public Notification takeFindings() {
        Notification taken = findings;
        findings = Notification.NONE;
        return caller.has(Scope.READ)
                ? taken
                : new Notification(taken.findings().stream()
                        .filter(finding -> !finding.code().endsWith("-in-use"))
                        .toList());
    }

    /** Says that nobody will read the warnings, so that none is worth a query. */
    public void forgoWarnings() {
        warns = false;
    }

    public DirectoryOwners owners() {
        return new DirectoryOwners(directory(), transaction.tenant(), effectiveAt);
    }

    Users users() {
        return warns ? directory().users() : directory().users().unwarned();
    }

    /** Amends the provenance with what only the command knows. */
    public void attribute(UnaryOperator<Provenance> amendment) {
        provenance = amendment.apply(provenance);
    }

    /** False for a change that is being tried for a later time, or was scheduled earlier. */
    public boolean isImmediate() {
        return immediate;
    }

    /** Whether any aggregate has ever had this id. */
    public boolean hasHeardOf(Id id) {
        return transaction.log().tableOf(id.value()).isPresent();
    }

    /**
     * The last revision that the caller can have seen: before this change, and before any that was run ahead for it.
     */
    public long seen() {
        return immediate ? revision - 1 : transaction.head().revision();
    }

    /** Starts a new tenant's log with a first change of the same provenance. The job must be running alone. */
    public <R> R openTenantLog(TenantId tenant, Function<Change, R> work) {
        try (Transaction first = transaction.open(tenant)) {
            R result = first.change(caller, provenance, change -> {
                R made = work.apply(change);
                founded.addAll(change.events());
                return made;
            });
            first.flush();
            return result;
        }
    }

    public Provenance provenance() {
        return provenance;
    }

    public WorkingDirectory directory() {
        return transaction.directory();
    }

    /** The directory as this change found it, for queries. The job must be running alone, and have sent nothing yet. */
    public Snapshot before() {
        transaction.flush();
        return new Snapshot(services.store(), new Moment(transaction.tenant(), revision - 1, effectiveAt));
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

    public int eventCount() {
        return transaction.log().openCount();
    }

    /** There must be one. */
    public Event<?> lastEvent() {
        return transaction.log().lastOpenEvent();
    }

    public List<Event<?>> events() {
        return Stream.concat(transaction.log().openEvents().stream(), founded.stream())
                .toList();
    }

    /** Who made the changes that no query sees yet and that have such an event, from this one backwards. */
    public Stream<Actor> unwrittenAuthorsOf(Predicate<Event<?>> wanted) {
        LogTail log = transaction.log();
        return Stream.concat(
                Stream.of(provenance.actor())
                        .filter(actor -> log.openEvents().stream().anyMatch(wanted)),
                log.unwrittenNewestFirst()
                        .filter(earlier -> earlier.events().stream().anyMatch(wanted))
                        .map(earlier -> earlier.provenance().actor()));
    }

    /** What follows from an accepted command is not its sender's doing, and so does not pass the guard. */
    private void react(@Nullable Entity before, Entity after) {
        BiConsumer<Command, @Nullable Entity> suspended = guard;
        guard = (command, target) -> {};
        try {
            services.reactions().forEach(reaction -> reaction.follow(this, before, after));
        } finally {
            guard = suspended;
        }
    }

    private @Nullable Entity stateOf(Command command) {
        return transaction
                .log()
                .tableOf(command.target())
                .flatMap(table -> directory().table(table).last(command.target()))
                .map(Version::state)
                .orElse(null);
    }

    /** A user who is past the limit already can be changed in any way that does not add to their details. */
    private void weigh(@Nullable Entity before, Entity after) {
        long bytes = JsonWeight.of(after);
        if (bytes > USER_LIMIT
                && after instanceof User user
                && !(before instanceof User earlier
                        && JsonWeight.of(user.person()) <= JsonWeight.of(earlier.person()))) {
            throw Refusal.Kind.TOO_LARGE.because("user.too-large", "A user's details may come to at most 1 MiB");
        }
        transaction.meter().add(bytes);
    }
}
