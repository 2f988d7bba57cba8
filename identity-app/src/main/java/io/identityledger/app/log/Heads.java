package io.identityledger.app.log;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The head rows, whose locks order each tenant's changes. */
@Component
public final class Heads {

    private final JdbcClient jdbc;

    Heads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Starts an empty log, locked until the transaction ends. Empty if the tenant has one already. */
    public Optional<Head> open(TenantId tenant) {
        return select("INSERT INTO head (tenant_id) VALUES (?) ON CONFLICT DO NOTHING RETURNING *", tenant);
    }

    public Head lock(TenantId tenant) {
        return require(select("SELECT * FROM head WHERE tenant_id = ? FOR UPDATE", tenant));
    }

    /** Waits for a writer in flight, whose change may be stamped with a moment that has already passed. */
    public Head settled(TenantId tenant) {
        return require(select("SELECT * FROM head WHERE tenant_id = ? FOR SHARE", tenant));
    }

    public Head current(TenantId tenant) {
        return require(select("SELECT * FROM head WHERE tenant_id = ?", tenant));
    }

    private Optional<Head> select(String sql, TenantId tenant) {
        return jdbc.sql(sql)
                .param(tenant.value())
                .query((row, index) -> Head.read(row))
                .optional();
    }

    private static Head require(Optional<Head> head) {
        return head.orElseThrow(() -> Refusal.notFound("tenant"));
    }
}
