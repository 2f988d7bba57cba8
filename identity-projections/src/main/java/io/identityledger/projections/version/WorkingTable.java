package io.identityledger.projections.version;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Entity;
import io.identityledger.projections.sql.Column;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Lookup;
import io.identityledger.projections.sql.Statements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/**
 * A table as a writer sees it under the tenant's lock: the stored rows, overlaid with versions not yet written. That
 * lets many commands share one round trip while each sees those before it, and lets a refused one leave no trace.
 */
public final class WorkingTable<S extends Entity> {

    /** Is told what a writer is about to read, and may refuse. */
    public interface Meter {
        void reading(UUID id, int bytes);

        /** For a lookup whose matches no request bounds. */
        void readingMany(long count);
    }

    /** @param earlier the entity's unwritten versions before this one was projected */
    private record Projected<S extends Entity>(Version<S> version, List<Version<S>> earlier) {}

    private record Sought<S extends Entity>(Index<S> index, String key) {}

    private final VersionStore store;
    private final TenantId tenant;
    private final Table<S> table;
    private final Meter meter;
    private final Lookup<UUID, Optional<VersionRow<S>>> stored;
    private final Map<UUID, List<Version<S>>> unwritten = new LinkedHashMap<>();
    private final Deque<Projected<S>> journal = new ArrayDeque<>();

    /** Ids that have had a key at some point. Each is checked against its last version before it counts. */
    private final Lookup<Sought<S>, List<UUID>> storedCandidates = new Lookup<>(this::search, List::of);

    private final Map<Index<S>, Map<String, Set<UUID>>> unwrittenCandidates = new HashMap<>();

    public WorkingTable(VersionStore store, TenantId tenant, Table<S> table, Meter meter) {
        this.meter = meter;
        this.store = store;
        this.tenant = tenant;
        this.table = table;
        this.stored = new Lookup<>(this::load, Optional::empty);
    }

    /** The last version, even of a deleted entity. */
    public Optional<Version<S>> last(UUID id) {
        List<Version<S>> history = unwritten.get(id);
        return history == null ? stored(id) : Optional.of(history.get(history.size() - 1));
    }

    /** The last version up to a revision that this transaction has not flushed past. */
    public Optional<Version<S>> at(UUID id, long revision) {
        return unwritten.getOrDefault(id, List.of()).stream()
                .filter(version -> version.revision() <= revision)
                .reduce((earlier, later) -> later)
                .or(() -> stored(id));
    }

    private Optional<Version<S>> stored(UUID id) {
        return stored.get(id).map(row -> {
            meter.reading(id, row.bytes());
            return requireNonNullElseGet(row.version(), () -> loadLarge(row));
        });
    }

    private Version<S> loadLarge(VersionRow<S> row) {
        Version<S> version = store.load(table, List.of(row)).get(0);
        stored.replace(row.id(), Optional.of(row.with(version)));
        return version;
    }

    /** Whether this transaction has changed the entity since its last flush. */
    public boolean hasUnwritten(UUID id) {
        return unwritten.containsKey(id);
    }

    public Optional<Version<S>> find(UUID id) {
        return last(id).filter(version -> version.state().exists());
    }

    public List<Version<S>> find(Index<S> index, String key) {
        return Stream.concat(
                        storedCandidates.get(new Sought<>(index, key)).stream(),
                        unwrittenCandidates(index).getOrDefault(key, Set.of()).stream())
                .flatMap(id -> find(id).stream())
                .filter(version -> index.keys().apply(version.state()).contains(key))
                .limit(index.limit())
                .distinct()
                .toList();
    }

    /** The last versions, deleted ones too, of what this transaction has changed since its last flush and has given the key. */
    public List<S> unwritten(Index<S> index, String key) {
        return unwrittenCandidates(index).getOrDefault(key, Set.of()).stream()
                .filter(this::hasUnwritten)
                .flatMap(id -> last(id).stream())
                .map(Version::state)
                .toList();
    }

    /** The same for all that it has changed. */
    public List<S> unwritten() {
        return unwritten.values().stream()
                .map(history -> history.get(history.size() - 1).state())
                .toList();
    }

    /** As {@link #find(Index, String)}, where the stored matches can be remembered between transactions. */
    public List<S> recall(Index<S> index, String key, QueryCache cache) {
        List<Version<S>> remembered = cache.recall(
                List.of(table.noun(), index.condition(), key), () -> store.present(tenant, table, index, key));
        return Stream.concat(
                        remembered.stream()
                                .filter(version -> !hasUnwritten(version.id()))
                                .map(Version::state),
                        unwritten(index, key).stream())
                .filter(state -> state.exists() && index.keys().apply(state).contains(key))
                .toList();
    }

    /** The ids and keys that have been looked up since the last flush, also by what was undone. */
    public Stream<String> consulted() {
        return Stream.concat(
                stored.keys().map(UUID::toString), storedCandidates.keys().map(Sought::key));
    }

    public void expect(UUID id) {
        stored.expect(id);
    }

    public void expect(Index<S> index, String key) {
        storedCandidates.expect(new Sought<>(index, key));
    }

    /** Saves a query when the stored version is at hand, or known not to exist. */
    public void offer(UUID id, @Nullable Version<S> version) {
        stored.offer(
                id,
                Optional.ofNullable(version).map(known -> new VersionRow<>(tenant, id, known.revision(), 0, known)));
    }

    public void project(RecordedEvent recorded) {
        UUID id = recorded.event().subject().value();
        Version<S> before = last(id).orElse(null);
        List<Version<S>> earlier = unwritten.getOrDefault(id, List.of());
        List<Version<S>> history = new ArrayList<>(earlier);
        table.extend(history, before, recorded);
        unwritten.put(id, history);
        Version<S> version = history.get(history.size() - 1);
        journal.push(new Projected<>(version, earlier));
        unwrittenCandidates.forEach((index, byKey) -> file(version, index, byKey));
    }

    /** Takes back the last event that was projected. */
    public void undo() {
        Projected<S> last = journal.pop();
        unwritten.compute(last.version.id(), (id, history) -> last.earlier.isEmpty() ? null : last.earlier);
    }

    public void flush(Statements statements) {
        List<Row<S>> superseded = new ArrayList<>();
        List<Row<S>> added = new ArrayList<>();
        unwritten.forEach((id, history) -> {
            stored(id)
                    .filter(version -> version.state().exists())
                    .ifPresent(version -> superseded.add(new Row<>(version, history.get(0))));
            added.addAll(Row.of(history));
        });
        List<Column<Row<S>>> columns = store.columns(tenant, table);
        statements.withRows("""
                UPDATE %s v SET to_revision = closed.to_revision, superseded_at = closed.superseded_at
                FROM (%%s) closed
                WHERE (v.tenant_id, v.id, v.from_revision) = (closed.tenant_id, closed.id, closed.from_revision)
                """.formatted(table.name()), columns.subList(0, VersionStore.POSITION_COLUMNS), superseded);
        statements.insert(table.name(), columns, added);
        unwritten.clear();
        journal.clear();
        unwrittenCandidates.clear();
        storedCandidates.clear();
        stored.clear();
    }

    private Map<UUID, Optional<VersionRow<S>>> load(Set<UUID> ids) {
        return store.lastRows(tenant, table, ids, Row.OPEN).stream()
                .collect(Collectors.toMap(VersionRow::id, Optional::of));
    }

    private Map<String, Set<UUID>> unwrittenCandidates(Index<S> index) {
        return unwrittenCandidates.computeIfAbsent(index, unused -> {
            Map<String, Set<UUID>> byKey = new HashMap<>();
            journal.forEach(projected -> file(projected.version, index, byKey));
            return byKey;
        });
    }

    private void file(Version<S> version, Index<S> index, Map<String, Set<UUID>> byKey) {
        for (String key : index.keys().apply(version.state())) {
            byKey.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(version.id());
        }
    }

    /** One query for all indexes. They are sorted so that its text, and so its plan, is met again. */
    private Map<Sought<S>, List<UUID>> search(Set<Sought<S>> sought) {
        Map<Index<S>, List<String>> keys = new HashMap<>();
        sought.forEach(each ->
                keys.computeIfAbsent(each.index, unused -> new ArrayList<>()).add(each.key));
        List<Index<S>> indexes = new ArrayList<>(keys.keySet());
        indexes.sort(Comparator.comparing(Index::condition));
        StringJoiner sql = new StringJoiner(" UNION ALL ");
        List<Object> parameters = new ArrayList<>();
        for (Index<S> index : indexes) {
            sql.add(index.select(table, indexes.indexOf(index)));
            Collections.addAll(parameters, Literals.of(requireNonNull(keys.get(index))), tenant.value());
        }
        Map<Sought<S>, List<UUID>> found = new HashMap<>();
        RowMapper<VersionRow<S>> mapper = store.rows(table);
        store.jdbc().sql(sql.toString()).params(parameters).query(row -> {
            VersionRow<S> version = mapper.mapRow(row, 0);
            stored.offer(version.id(), Optional.of(version));
            found.computeIfAbsent(
                            new Sought<>(indexes.get(row.getInt("label")), row.getString("key")),
                            unused -> new ArrayList<>())
                    .add(version.id());
        });
        return found;
    }
}
