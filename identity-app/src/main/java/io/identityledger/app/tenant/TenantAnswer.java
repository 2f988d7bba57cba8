package io.identityledger.app.tenant;

import io.identityledger.app.api.Answer;
import io.identityledger.app.command.Change;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.Policy;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

record TenantAnswer(
        TenantId id,
        Name name,
        @Nullable Prose description,
        ZoneId timeZone,
        boolean allowUsernameChange,
        boolean active,
        Instant createdAt,
        Instant changedAt) {
    static TenantAnswer of(Version<Tenant> version) {
        Tenant tenant = version.state();
        Policy policy = tenant.policy();
        return new TenantAnswer(
                tenant.id(),
                tenant.name(),
                tenant.description(),
                policy.timeZone(),
                policy.allowUsernameChange(),
                tenant.active(),
                version.createdAt(),
                version.changedAt());
    }

    /** The tenant as a change has left it. */
    static Answer after(Change change) {
        return Answer.showing(
                change.directory()
                        .get(Tables.TENANTS, Ref.to(change.transaction().tenant())),
                TenantAnswer::of);
    }
}
