package io.identityledger.projections.directory;

import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.sql.Literals;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Finds what a tenant's clients and those for all tenants are both addressed by. The two kinds are written under different
 * locks, so asking takes one more until the transaction ends. Tenants share it, and the system log has it alone.
 */
public record SharedAudiences(JdbcClient jdbc, TenantId log) {
    private static final String LOCK = "('client_version'::regclass::oid::bigint)";

    /** Whether a client of the other kind has this key. */
    public boolean includes(String key) {
        lock();
        return jdbc.sql(
                        "SELECT EXISTS (SELECT FROM client_version WHERE audiences @> ?::text[] AND superseded_at IS NULL AND (tenant_id = ?) <> ?)")
                .params(Literals.of(List.of(key)), TenantId.SYSTEM.value(), log.equals(TenantId.SYSTEM))
                .query(Boolean.class)
                .single();
    }

    /** For a tenant whose clients were stored without being asked about: the {@code clientId} of one that is in the way. */
    public Optional<String> anyClient() {
        lock();
        return jdbc.sql("""
  SELECT own.state::json ->> 'clientId' FROM client_version own JOIN client_version common ON own.audiences && common.audiences
  WHERE own.tenant_id = ? AND common.tenant_id = ? AND own.superseded_at IS NULL AND common.superseded_at IS NULL LIMIT 1
  """)
                .params(log.value(), TenantId.SYSTEM.value())
                .query(String.class)
                .optional();
    }

    private void lock() {
        jdbc.sql("SELECT pg_advisory_xact_lock" + (log.equals(TenantId.SYSTEM) ? "" : "_shared") + LOCK)
                .query()
                .listOfRows();
    }
}
