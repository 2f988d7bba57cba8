package io.identityledger.projections.version;

import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.sql.Times;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One tenant's read models at one moment. A revision's rows never change, so several queries agree with each other
 * without a transaction, and the same SQL serves the present and the past.
 */
public record Snapshot(VersionStore store, Moment moment, QueryCache cache) {

    /** Selects the rows of a table called {@code v} that belong to the snapshot. */
    public static final String VISIBLE =
            "v.tenant_id = :tenant AND v.from_revision <= :revision AND v.to_revision > :revision";

    private static final String AFTER_NAME = "v.name_key >= :key AND (v.name_key, v.id) > (:key, :id)";
    private static final String BY_NAME = " ORDER BY v.name_key, v.id LIMIT :rows";

    public Snapshot(VersionStore store, Moment moment) {
        this(store, moment, QueryCache.NONE);
    }

    public Instant instant() {
        return moment.instant();
    }

    /** See {@link QueryCache#unchangedSince(UUID, long)}. */
    public long unchangedSince(UUID entity) {
        return cache.unchangedSince(entity, moment.revision());
    }

    public long unchangedSince(QueryCache.Topic topic) {
        return cache.unchangedSince(topic, moment.revision());
    }

    /** Starts a query with {@code :tenant}, {@code :revision} and {@code :instant} bound. */
    public JdbcClient.StatementSpec sql(String sql) {
        return store.jdbc()
                .sql(sql)
                .param("tenant", moment.tenant().value())
                .param("revision", moment.revision())
                .param("instant", Times.bind(moment.instant()));
    }

    public <S extends Entity> Optional<Version<S>> find(Table<S> table, Ref ref) {
        if (ref instanceof Ref.ByName name) {
            return named(table, name);
        }
        long since = unchangedSince(((Ref.ById) ref).id());
        return cache.recall(List.of(table.noun(), ref, since), () -> query(table, ref));
    }

    /** Whoever had the name at another revision is likely to have it at this one, and is found by id. */
    private <S extends Entity> Optional<Version<S>> named(Table<S> table, Ref.ByName name) {
        long revision = moment.revision();
        Map.Entry<Long, Optional<Version<S>>> earlier = cache.recall(
                List.of(QueryCache.Topic.NAMES, table.noun(), name, unchangedSince(QueryCache.Topic.NAMES)),
                () -> Map.entry(revision, query(table, name)));
        return earlier.getKey() == revision
                ? earlier.getValue()
                : earlier.getValue()
                        .flatMap(bearer -> find(table, new Ref.ById(bearer.id())))
                        .filter(bearer -> ((Named) bearer.state()).nameKey().equals(name.key()))
                        .or(() -> cache.recall(List.of(table.noun(), name, revision), () -> query(table, name)));
    }

    private <S extends Entity> Optional<Version<S>> query(Table<S> table, Ref ref) {
        if (ref instanceof Ref.ByName name) {
            return table.isNamed()
                    ? store.named(moment.tenant(), table, name.key(), moment.revision())
                    : Optional.empty();
        }
        return store.last(moment.tenant(), table, ((Ref.ById) ref).id(), moment.revision())
                .filter(version -> version.state().exists());
    }

    public <S extends Entity> Version<S> get(Table<S> table, Ref ref) {
        return find(table, ref).orElseThrow(() -> Refusal.notFound(table.noun()));
    }

    /** What exists under this id or name, or else the last thing that did. */
    public <S extends Named> Version<S> everKnown(Table<S> table, Ref ref) {
        String lastNamed = "SELECT id FROM " + table.name()
                + " WHERE tenant_id = :tenant AND name_key = :key AND from_revision <= :revision ORDER BY to_revision DESC LIMIT 1";
        Optional<UUID> id = ref instanceof Ref.ByName name
                ? sql(lastNamed).param("key", name.key()).query(UUID.class).optional()
                : Optional.of(((Ref.ById) ref).id());
        return id.flatMap(found -> store.last(moment.tenant(), table, found, moment.revision()))
                .orElseThrow(() -> Refusal.notFound(table.noun()));
    }

    /** The {@linkplain Entity#outline outlines} of many entities. Deleted ones are included, in their last state. */
    public <S extends Entity> Map<UUID, Version<S>> outlines(Table<S> table, Collection<UUID> ids) {
        List<VersionRow<S>> rows =
                ids.isEmpty() ? List.of() : store.lastRows(moment.tenant(), table, ids, moment.revision());
        Map<UUID, Version<S>> outlines = new HashMap<>();
        for (List<VersionRow<S>> some : ByteBudget.STEP.split(rows, VersionRow::bytes)) {
            store.load(table, some)
                    .forEach(version -> outlines.put(
                            version.id(),
                            version.with(table.type().cast(version.state().outline()))));
        }
        return outlines;
    }

    public <S extends Entity> Optional<Version<S>> any(Table<S> table, Filter filter) {
        // The fence keeps the limit from tempting the planner away from the filter's indexes.
        return sql("SELECT * FROM (" + select(VersionStore.COLUMNS, table, filter) + " OFFSET 0) v LIMIT 1")
                .params(filter.values())
                .query(store.mapper(table))
                .optional();
    }

    public <S extends Entity> List<Version<S>> all(Table<S> table, Filter filter) {
        return sql(select(VersionStore.COLUMNS, table, filter))
                .params(filter.values())
                .query(store.mapper(table))
                .list();
    }

    /** For a filter that many rows pass: it walks the names in order until the page is full. */
    public <S extends Named> Page<Version<S>> byName(Table<S> table, Filter filter, Seek seek) {
        return page(table, filter, "AND " + AFTER_NAME + BY_NAME, seek, Seek.Position::byName);
    }

    /** For a filter that an index of its own narrows down to few rows, which are then sorted. */
    public <S extends Named> Page<Version<S>> fewByName(Table<S> table, Filter narrowing, Seek seek) {
        String few =
                "(SELECT * FROM " + table.name() + " v WHERE " + VISIBLE + " AND " + narrowing.sql() + " OFFSET 0) v";
        return store.page(
                table,
                rows(
                        table,
                        "SELECT " + VersionRow.COLUMNS + " FROM " + few + " WHERE " + AFTER_NAME + BY_NAME,
                        narrowing,
                        seek),
                seek,
                Seek.Position::byName);
    }

    /** For a filter that many may meet: the page, if the next few names fill it. */
    public <S extends Named> Optional<Page<Version<S>>> nearByName(Table<S> table, Filter filter, Seek seek) {
        String next = "(SELECT * FROM " + table.name() + " v WHERE " + VISIBLE + " AND " + AFTER_NAME
                + " ORDER BY v.name_key LIMIT 4 * :rows) v";
        List<VersionRow<S>> near = rows(
                table,
                "SELECT " + VersionRow.COLUMNS + " FROM " + next + " WHERE " + filter.sql() + BY_NAME,
                filter,
                seek);
        return Optional.of(near)
                .filter(found -> found.size() == seek.rows())
                .map(found -> store.page(table, found, seek, Seek.Position::byName))
                .filter(page -> !page.items().get(0).state().nameKey().isEmpty());
    }

    /** Generated ids rise with time, so this is the order of creation. */
    public <S extends Entity> Page<Version<S>> byId(Table<S> table, Filter filter, Seek seek) {
        return page(
                table,
                filter,
                "AND v.id > :id ORDER BY v.id LIMIT :rows",
                seek,
                version -> Seek.Position.of(version.id()));
    }

    public <S extends Entity> Page<Version<S>> newestFirst(Table<S> table, Filter filter, Seek seek) {
        return page(
                table,
                filter,
                (seek.isFirst() ? "" : "AND v.id < :id ") + "ORDER BY v.id DESC LIMIT :rows",
                seek,
                version -> Seek.Position.of(version.id()));
    }

    public <S extends Entity> Page<Version<S>> byTime(
            Table<S> table, String column, Function<S, Instant> time, Filter filter, Seek seek) {
        filter.where(
                "(" + column + ", v.id) > (?, :id)",
                seek.isFirst() ? null : Instant.parse(seek.after().key()));
        return page(
                table,
                filter,
                "ORDER BY " + column + ", v.id LIMIT :rows",
                seek,
                version -> new Seek.Position(time.apply(version.state()).toString(), version.id()));
    }

    private <S extends Entity> Page<Version<S>> page(
            Table<S> table, Filter filter, String rest, Seek seek, Function<Version<S>, Seek.Position> position) {
        return store.page(
                table,
                rows(table, select(VersionRow.COLUMNS, table, filter) + " " + rest, filter, seek),
                seek,
                position);
    }

    private <S extends Entity> List<VersionRow<S>> rows(Table<S> table, String sql, Filter filter, Seek seek) {
        return sql(sql).params(filter.values())
                .param("key", seek.after().key())
                .param("id", seek.after().id())
                .param("rows", seek.rows())
                .query(store.rows(table))
                .list();
    }

    private static String select(String columns, Table<?> table, Filter filter) {
        return "SELECT " + columns + " FROM " + table.name() + " v WHERE " + VISIBLE + " AND " + filter.sql();
    }
}
