package io.identityledger.app.query;

import io.identityledger.app.caller.Caller;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.command.Writer;
import io.identityledger.app.database.Outages;
import io.identityledger.app.log.Head;
import io.identityledger.app.log.Heads;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Finds where a tenant stands. Every request starts here, so no node answers from a stale revision, and an overdue
 * change is applied before anyone can see that it is missing.
 */
@Component
public record Presents(VersionStore store, Heads heads, Writer writer, Clock clock) {
    private static final Logger LOG = LoggerFactory.getLogger(Presents.class);
    private static final String SELECT = """
            SELECT h.*, %s FROM tenant_version v JOIN head h ON h.tenant_id = v.tenant_id
            WHERE v.superseded_at IS NULL AND
            """.formatted(VersionStore.COLUMNS);

    /** Another tenant is as unknown to a caller as one that does not exist. */
    public Present get(Ref tenant, Caller caller) {
        return find(tenant).filter(present -> caller.sees(present.id())).orElseThrow(() -> Refusal.notFound("tenant"));
    }

    /** A tenant, or the stand-in for the system log, which no path can name. */
    public Optional<Present> ofLog(TenantId log) {
        return log.equals(TenantId.SYSTEM) ? Optional.of(system()) : find(Ref.to(log));
    }

    public Present system() {
        Head head = heads.current(TenantId.SYSTEM);
        return new Present(
                head,
                new Version<>(Tenant.SYSTEM, 0, Instant.EPOCH, Instant.EPOCH, List.of()),
                head.now(clock.instant()));
    }

    public Optional<Present> find(Ref tenant) {
        Instant now = clock.instant();
        Optional<Present> found = stored(tenant, now);
        if (found.isPresent() ? !found.get().head().isDueBy(found.get().now()) : !catchUpAll()) {
            return found;
        }
        found.ifPresent(present -> catchUp(present.id()));
        return stored(tenant, now);
    }

    /** Returns whether any tenant had a change overdue, which may have been its renaming. */
    @Scheduled(fixedDelay = 250)
    public boolean catchUpAll() {
        List<TenantId> overdue = heads.dueBy(clock.instant());
        for (TenantId tenant : overdue) {
            try {
                catchUp(tenant);
            } catch (RuntimeException failure) {
                Outages.report(
                        LOG, "The changes due in tenant " + tenant.value() + " could not be applied yet", failure);
            }
        }
        return !overdue.isEmpty();
    }

    void catchUp(TenantId tenant) {
        writer.submit(tenant, Transaction::catchUp);
    }

    private Optional<Present> stored(Ref tenant, Instant now) {
        JdbcClient.StatementSpec query = tenant instanceof Ref.ByName name
                ? store.jdbc().sql(SELECT + "v.name_key = ?").param(name.key())
                : store.jdbc().sql(SELECT + "v.tenant_id = ?").param(((Ref.ById) tenant).id());
        RowMapper<Version<Tenant>> versions = store.mapper(Tables.TENANTS);
        return query.query((row, index) -> {
                    Head head = Head.read(row);
                    return new Present(head, versions.mapRow(row, index), head.now(now));
                })
                .optional();
    }
}
