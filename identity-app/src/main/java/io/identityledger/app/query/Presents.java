package io.identityledger.app.query;

import io.identityledger.app.caller.Caller;
import io.identityledger.app.log.Head;
import io.identityledger.app.log.Heads;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds where a tenant stands, in one query. Every request starts here, so no node answers from a stale revision. */
@Component
public final class Presents {

    private static final String SELECT = """
            SELECT h.*, %s FROM tenant_version v JOIN head h ON h.tenant_id = v.tenant_id
            WHERE v.superseded_at IS NULL AND
            """.formatted(VersionStore.COLUMNS);

    private final VersionStore store;
    private final Heads heads;

    Presents(VersionStore store, Heads heads) {
        this.heads = heads;
        this.store = store;
    }

    /** Another tenant is as unknown to a caller as one that does not exist. */
    public Present get(Ref tenant, Caller caller) {
        return find(tenant).filter(present -> caller.sees(present.id())).orElseThrow(() -> Refusal.notFound("tenant"));
    }

    /** A tenant, or the stand-in for the system log, which no path can name. */
    public Optional<Present> ofLog(TenantId log) {
        return log.equals(TenantId.SYSTEM) ? Optional.of(system()) : find(Ref.to(log));
    }

    public Present system() {
        return new Present(
                heads.current(TenantId.SYSTEM),
                new Version<>(Tenant.SYSTEM, 0, Instant.EPOCH, Instant.EPOCH, List.of()));
    }

    public Optional<Present> find(Ref tenant) {
        JdbcClient.StatementSpec query = tenant instanceof Ref.ByName name
                ? store.jdbc().sql(SELECT + "v.name_key = ?").param(name.key())
                : store.jdbc().sql(SELECT + "v.tenant_id = ?").param(((Ref.ById) tenant).id());
        RowMapper<Version<Tenant>> versions = store.mapper(Tables.TENANTS);
        return query.query((row, index) -> new Present(Head.read(row), versions.mapRow(row, index)))
                .optional();
    }
}
