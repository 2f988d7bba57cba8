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
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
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
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Finds where a tenant stands. Every request starts here, so no node answers from a stale revision, and an overdue
 * change is applied before anyone can see that it is missing.
 */
@Component
public final class Presents {
    private static final Logger LOG = LoggerFactory.getLogger(Presents.class);
    private static final String SELECT = """
            SELECT h.*, %s FROM (
                SELECT found.* FROM unnest(?::uuid[]) AS wanted (id), LATERAL (
                    SELECT * FROM tenant_version WHERE tenant_id = wanted.id AND id = wanted.id
                    ORDER BY from_revision DESC LIMIT 1) found
                UNION ALL
                SELECT found.* FROM unnest(?::text[]) AS wanted (key), LATERAL (
                    SELECT * FROM tenant_version WHERE name_key = wanted.key AND superseded_at IS NULL LIMIT 1) found) v,
                LATERAL (SELECT * FROM head WHERE tenant_id = v.tenant_id LIMIT 1) h
            """.formatted(VersionStore.COLUMNS);

    private final SharedQuery<Ref, Present> stored = new SharedQuery<>(this::query);
    private final VersionStore store;
    private final Heads heads;
    private final Writer writer;
    private final Clock clock;

    Presents(VersionStore store, Heads heads, Writer writer, Clock clock) {
        this.store = store;
        this.heads = heads;
        this.writer = writer;
        this.clock = clock;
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
        Head head = heads.current(TenantId.SYSTEM);
        return new Present(
                head,
                new Version<>(Tenant.SYSTEM, 0, Instant.EPOCH, Instant.EPOCH, List.of()),
                head.now(clock.instant()));
    }

    public Optional<Present> find(Ref tenant) {
        Optional<Present> found = stored.get(tenant);
        if (found.isPresent() ? !found.get().head().isDueBy(found.get().now()) : !catchUpAll()) {
            return found;
        }
        found.ifPresent(present -> catchUp(present.id()));
        Instant caughtUpTo = found.map(Present::now).orElseGet(clock::instant);
        return stored.get(tenant)
                .map(present -> present.head().isDueBy(present.now())
                        ? new Present(
                                present.head(), present.tenant(), present.head().now(caughtUpTo))
                        : present);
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

    private Map<Ref, Present> query(Set<Ref> tenants) {
        List<UUID> ids = tenants.stream()
                .filter(Ref.ById.class::isInstance)
                .map(ref -> ((Ref.ById) ref).id())
                .toList();
        List<String> names = tenants.stream()
                .filter(Ref.ByName.class::isInstance)
                .map(ref -> ((Ref.ByName) ref).key())
                .toList();
        Instant now = clock.instant();
        Map<Ref, Present> found = new HashMap<>();
        store.jdbc().sql(SELECT).params(Literals.of(ids), Literals.of(names)).query(row -> {
            Head head = Head.read(row);
            Present present = new Present(head, store.mapper(Tables.TENANTS).mapRow(row, 0), head.now(now));
            found.put(Ref.to(present.id()), present);
            found.put(new Ref.ByName(present.tenant().state().nameKey()), present);
        });
        return found;
    }
}
