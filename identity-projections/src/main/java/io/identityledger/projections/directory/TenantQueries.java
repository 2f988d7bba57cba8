package io.identityledger.projections.directory;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionRow;
import io.identityledger.projections.version.VersionStore;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The reads that span tenants. */
public record TenantQueries(VersionStore store) {

    /** Every tenant that has ever had the name, the present owner first. */
    public List<TenantId> everNamed(String key) {
        String sql =
                "SELECT id FROM tenant_version WHERE name_key = ? GROUP BY id ORDER BY max(coalesce(superseded_at, 'infinity')) DESC";
        return store.jdbc()
                .sql(sql)
                .param(key)
                .query((row, index) -> new TenantId(row.getObject("id", UUID.class)))
                .list();
    }

    public Optional<Version<Tenant>> named(String key) {
        String sql = "SELECT %s FROM tenant_version v WHERE name_key = ? AND superseded_at IS NULL"
                .formatted(VersionStore.COLUMNS);
        return store.jdbc()
                .sql(sql)
                .param(key)
                .query(store.mapper(Tables.TENANTS))
                .optional();
    }

    /**
     * @param asOf absent for the latest state of each
     * @param only the one tenant that may be seen, or absent for all
     */
    public Page<Version<Tenant>> list(@Nullable Instant asOf, @Nullable TenantId only, Seek seek) {
        String sql = """
                SELECT %s FROM tenant_version v
                WHERE changed_at <= :asOf::timestamptz AND (superseded_at IS NULL OR superseded_at > :asOf::timestamptz)
                  AND (:only::uuid IS NULL OR id = :only::uuid) AND name_key >= :key AND (name_key, id) > (:key, :id)
                ORDER BY name_key, id LIMIT :rows
                """.formatted(VersionRow.COLUMNS);
        return store.page(
                Tables.TENANTS,
                store.jdbc()
                        .sql(sql)
                        .param("asOf", Objects.toString(asOf, "infinity"))
                        .param("only", only == null ? null : only.value().toString())
                        .param("key", seek.after().key())
                        .param("id", seek.after().id())
                        .param("rows", seek.rows())
                        .query(store.rows(Tables.TENANTS))
                        .list(),
                seek,
                Seek.Position::byName);
    }
}
