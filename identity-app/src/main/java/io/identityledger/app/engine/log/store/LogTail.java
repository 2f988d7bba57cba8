package io.identityledger.app.engine.log.store;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.log.chain.NewChange;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.app.engine.log.chain.StoredChange;
import io.identityledger.domain.model.Event;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Lookup;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.version.Table;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The end of one tenant's log while a writer holds its lock: what is stored, then what has been decided since. */
public final class LogTail {

    private final Lookup<UUID, Optional<StreamStart>> stored;
    private final Map<UUID, List<Event<?>>> unwrittenByStream = new HashMap<>();
    private final Deque<NewChange> unwritten = new ArrayDeque<>();
    private final List<Event<?>> open = new ArrayList<>();
    private Head head;

    public LogTail(Head head, LogReader reader) {
        this.head = head;
        this.stored = new Lookup<>(
                ids -> reader.streams(head.tenant(), ids).entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, stream -> Optional.of(stream.getValue()))),
                Optional::empty);
    }

    /** The head as the database has it. */
    public Head written() {
        return head;
    }

    public long revision() {
        return head.revision() + unwritten.size();
    }

    public Instant effectiveAt() {
        return unwritten.isEmpty() ? head.effectiveAt() : unwritten.getLast().effectiveAt();
    }

    public void expect(UUID stream) {
        stored.expect(stream);
    }

    public void expectNone(UUID stream) {
        stored.offer(stream, Optional.empty());
    }

    /** An aggregate's events. Some may be left out if it {@linkplain #isLong is long}. */
    public List<Event<?>> stream(UUID id) {
        return Stream.concat(
                        stored.get(id).stream().flatMap(start -> start.events().stream()),
                        unwrittenByStream.getOrDefault(id, List.of()).stream())
                .toList();
    }

    /** Whether an aggregate's events are too many or too large to fold again for each command. */
    public boolean isLong(UUID id) {
        return stored.get(id).filter(start -> start.events().isEmpty()).isPresent()
                || stream(id).size() >= LogReader.STREAM_LIMIT;
    }

    /** The read model of the aggregate with this id, if there has ever been one. */
    public Optional<Table<?>> tableOf(UUID id) {
        return stored.get(id)
                .<Table<?>>map(StreamStart::table)
                .or(() -> unwrittenByStream.getOrDefault(id, List.of()).stream()
                        .findFirst()
                        .map(Tables::following));
    }

    /** Adds an event to the change being decided. */
    public void append(Event<?> event) {
        open.add(event);
        unwrittenByStream
                .computeIfAbsent(event.subject().value(), id -> new ArrayList<>())
                .add(event);
    }

    public int unwrittenCount() {
        return unwritten.stream().mapToInt(change -> change.events().size()).sum();
    }

    public Stream<NewChange> unwrittenNewestFirst() {
        return unwritten.stream()
                .sorted(Comparator.comparingLong(NewChange::revision).reversed());
    }

    public int openCount() {
        return open.size();
    }

    public Event<?> lastOpenEvent() {
        return open.get(open.size() - 1);
    }

    public List<Event<?>> openEvents() {
        return List.copyOf(open);
    }

    /** Ends the change being decided. Without events it takes no revision. */
    public void close(Instant effectiveAt, Instant recordedAt, Provenance provenance) {
        if (!open.isEmpty()) {
            unwritten.add(new NewChange(revision() + 1, effectiveAt, recordedAt, provenance, openEvents()));
            open.clear();
        }
    }

    /** Returns what takes back all that is appended from now on. */
    public Runnable mark() {
        long revision = revision();
        int opened = open.size();
        return () -> {
            while (open.size() > opened) {
                unappend(open.remove(open.size() - 1));
            }
            while (revision() > revision && !unwritten.isEmpty()) {
                unwritten.removeLast().events().forEach(this::unappend);
            }
        };
    }

    /** Seals and chains only now, so that a change which is tried and discarded costs neither. */
    public List<StoredChange> flush(Statements statements) {
        List<StoredChange> sealed = new ArrayList<>();
        for (NewChange change : unwritten) {
            StoredChange next = change.seal(head.tenant(), head.hash());
            head = head.after(next);
            sealed.add(next);
        }
        if (!sealed.isEmpty()) {
            LogRows.append(head.tenant(), sealed, statements);
            LogRows.dropReplacedHashes(head.tenant(), sealed, statements);
        }
        unwritten.clear();
        unwrittenByStream.clear();
        stored.clear();
        return sealed;
    }

    private void unappend(Event<?> event) {
        List<Event<?>> stream =
                requireNonNull(unwrittenByStream.get(event.subject().value()));
        stream.remove(stream.size() - 1);
    }
}
