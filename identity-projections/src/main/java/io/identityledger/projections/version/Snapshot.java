package io.identityledger.projections.version;

import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.Times;
import java.time.Instant;
import java.util.Collection;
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
public record Snapshot(VersionStore store, Moment moment) {

    /** Selects the rows of a table called {@code v} that belong to the snapshot. */
    public static final String VISIBLE =
            "v.tenant_id = :tenant AND v.from_revision <= :revision AND v.to_revision > :revision";

    public Instant instant() {
        return moment.instant();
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
            return table.isNamed()
                    ? all(table, new Filter().where("v.name_key = ?", name.key())).stream()
                            .findAny()
                    : Optional.empty();
        }
        UUID id = ((Ref.ById) ref).id();
        return Optional.ofNullable(lastVersions(table, List.of(id)).get(id))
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
        return id.map(found -> lastVersions(table, List.of(found)).get(found))
                .orElseThrow(() -> Refusal.notFound(table.noun()));
    }

    /** Deleted entities are included, in their last state. */
    public <S extends Entity> Map<UUID, Version<S>> lastVersions(Table<S> table, Collection<UUID> ids) {
        return ids.isEmpty() ? Map.of() : store.lastVersions(moment.tenant(), table, ids, moment.revision());
    }

    public <S extends Entity> List<Version<S>> all(Table<S> table, Filter filter) {
        return select(table, filter, "").query(store.mapper(table)).list();
    }

    public <S extends Named> Page<Version<S>> byName(Table<S> table, Filter filter, Seek seek) {
        String rest = """
                AND v.name_key >= :key AND (v.name_key, v.id) > (:key, :id)
                ORDER BY v.name_key, v.id LIMIT :rows
                """;
        return seek.page(page(table, filter, rest, seek), Seek.Position::byName);
    }

    /** Generated ids rise with time, so this is the order of creation. */
    public <S extends Entity> Page<Version<S>> byId(Table<S> table, Filter filter, Seek seek) {
        return seek.page(
                page(table, filter, "AND v.id > :id ORDER BY v.id LIMIT :rows", seek),
                version -> Seek.Position.of(version.id()));
    }

    public <S extends Entity> Page<Version<S>> byTime(
            Table<S> table, String column, Function<S, Instant> time, Filter filter, Seek seek) {
        filter.where(
                "(" + column + ", v.id) > (?, :id)",
                seek.isFirst() ? null : Instant.parse(seek.after().key()));
        return seek.page(
                page(table, filter, "ORDER BY " + column + ", v.id LIMIT :rows", seek),
                version -> new Seek.Position(time.apply(version.state()).toString(), version.id()));
    }

    private <S extends Entity> List<Version<S>> page(Table<S> table, Filter filter, String rest, Seek seek) {
        return select(table, filter, rest)
                .param("key", seek.after().key())
                .param("id", seek.after().id())
                .param("rows", seek.rows())
                .query(store.mapper(table))
                .list();
    }

    private JdbcClient.StatementSpec select(Table<?> table, Filter filter, String rest) {
        return sql("SELECT %s FROM %s v WHERE %s AND %s %s"
                        .formatted(VersionStore.COLUMNS, table.name(), VISIBLE, filter.sql(), rest))
                .params(filter.values());
    }
}
