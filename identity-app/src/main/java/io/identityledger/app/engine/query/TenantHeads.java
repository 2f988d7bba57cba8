package io.identityledger.app.engine.query;

import io.identityledger.app.engine.cache.TenantSettingsCache;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.command.TenantWriter;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.engine.log.store.Heads;
import io.identityledger.app.platform.concurrent.SharedQuery;
import io.identityledger.app.platform.database.Outages;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Finds where a tenant stands. Every request starts here, so no node answers from a stale revision, and an overdue
 * change is applied before anyone can see that it is missing.
 */
@Component
public final class TenantHeads {
    private static final Logger LOG = LoggerFactory.getLogger(TenantHeads.class);
    private static final String BY_ID = """
            SELECT h.* FROM unnest(?::uuid[]) AS wanted (id), LATERAL (
                SELECT * FROM head WHERE tenant_id = wanted.id LIMIT 1) h
            """;
    private static final String BY_NAME = """
            SELECT h.*, key FROM unnest(?::text[]) AS key, LATERAL (
                SELECT * FROM head WHERE tenant_id = (
                    SELECT tenant_id FROM tenant_version WHERE name_key = key AND superseded_at IS NULL) LIMIT 1) h
            """;

    private final SharedQuery<UUID, Head> byId = new SharedQuery<>(ids -> heads(BY_ID, ids, "tenant_id", UUID.class));
    private final SharedQuery<String, Head> byName =
            new SharedQuery<>(keys -> heads(BY_NAME, keys, "key", String.class));
    private final JdbcClient jdbc;
    private final TenantSettingsCache settingsCache;
    private final Heads heads;
    private final TenantWriter writer;
    private final Clock clock;

    TenantHeads(JdbcClient jdbc, TenantSettingsCache settingsCache, Heads heads, TenantWriter writer, Clock clock) {
        this.jdbc = jdbc;
        this.settingsCache = settingsCache;
        this.heads = heads;
        this.writer = writer;
        this.clock = clock;
    }

    /** Another tenant is as unknown to a caller as one that does not exist. */
    public CurrentTenant get(Ref tenant, Caller caller) {
        return find(tenant).filter(current -> caller.sees(current.id())).orElseThrow(() -> Refusal.notFound("tenant"));
    }

    /** A tenant, or the stand-in for the system log, which no path can name. */
    public Optional<CurrentTenant> ofLog(TenantId log) {
        return log.equals(TenantId.SYSTEM) ? Optional.of(system()) : find(Ref.to(log));
    }

    public CurrentTenant system() {
        Head head = heads.current(TenantId.SYSTEM);
        return new CurrentTenant(
                head,
                new Version<>(Tenant.SYSTEM, 0, Instant.EPOCH, Instant.EPOCH, List.of()),
                head.now(clock.instant()));
    }

    public Optional<CurrentTenant> find(Ref tenant) {
        Optional<CurrentTenant> found = stored(tenant);
        if (found.isPresent() ? !found.get().head().isDueBy(found.get().now()) : !catchUpAll()) {
            return found;
        }
        found.ifPresent(current -> catchUp(current.id()));
        Instant caughtUpTo = found.map(CurrentTenant::now).orElseGet(clock::instant);
        return stored(tenant)
                .map(current -> current.head().isDueBy(current.now())
                        ? new CurrentTenant(
                                current.head(), current.tenant(), current.head().now(caughtUpTo))
                        : current);
    }

    /**
     * For a head that came with another query. If a change is overdue, {@link #find} must be asked.
     *
     * @param now by the clock, before that query began
     */
    public Optional<CurrentTenant> unlessOverdue(Head head, Instant now) {
        return current(head, now).filter(current -> !head.isDueBy(current.now()));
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

    /** The clock is read first, so that the head holds every change acknowledged by that instant. */
    private Optional<CurrentTenant> stored(Ref ref) {
        Instant now = clock.instant();
        return (ref instanceof Ref.ByName name ? byName.get(name.key()) : byId.get(((Ref.ById) ref).id()))
                .flatMap(head -> current(head, now));
    }

    private Optional<CurrentTenant> current(Head head, Instant now) {
        return settingsCache.tenant(head).map(tenant -> new CurrentTenant(head, tenant, head.now(now)));
    }

    private <K> Map<K, Head> heads(String sql, Set<K> keys, String column, Class<K> type) {
        Map<K, Head> found = new HashMap<>();
        jdbc.sql(sql).param(Literals.of(keys)).query(row -> {
            found.put(row.getObject(column, type), Head.read(row));
        });
        return found;
    }
}
