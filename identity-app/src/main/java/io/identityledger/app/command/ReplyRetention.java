package io.identityledger.app.command;

import io.identityledger.app.log.PersonalCopies;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.sql.Times;
import java.time.Clock;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Stored replies quote what they answered. A scrubbed one keeps its key, so that a retry still does not run twice. */
@Component
public record ReplyRetention(JdbcClient jdbc, Clock clock) implements PersonalCopies {

    @Override
    public void forget(TenantId tenant, UserId user) {
        scrub(tenant, user.value().toString(), user.value());
    }

    @Override
    public void forgetAll(TenantId tenant) {
        scrub(tenant, "", tenant.value());
    }

    @Scheduled(fixedDelay = 5, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        jdbc.sql("DELETE FROM reply WHERE expires_at <= ?")
                .param(Times.bind(clock.instant()))
                .update();
    }

    /** The reply to a tenant's provisioning is kept with the system log, and names its administrator. */
    private void scrub(TenantId tenant, String inTenant, UUID inSystem) {
        String sql = """
                UPDATE reply SET outcome = '{"status":' || substring(outcome FROM '\\d+') || substring(outcome FROM ',"headers":[{][^{]*$')
                WHERE tenant_id = ? AND strpos(outcome, ?) > 0
                """;
        jdbc.sql(sql).params(tenant.value(), inTenant).update();
        jdbc.sql(sql).params(TenantId.SYSTEM.value(), inSystem.toString()).update();
    }
}
