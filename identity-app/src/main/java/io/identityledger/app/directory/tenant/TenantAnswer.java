package io.identityledger.app.directory.tenant;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.api.response.ShownOnce;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.platform.json.Description;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.tenant.Policy;
import io.identityledger.domain.tenant.SecondFactorPolicy;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.value.IsoDuration;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** @param administrator only in the answer to provisioning */
record TenantAnswer(
        TenantId id,
        Name name,
        @Nullable Prose description,
        ZoneId timeZone,
        boolean allowUsernameChange,
        int minimumPasswordLength,
        SecondFactorPolicy secondFactor,
        @Nullable IsoDuration disableAfterInactive,
        boolean active,
        @Description("The tenant's OpenID Connect issuer") String issuer,
        Instant createdAt,
        Instant changedAt,
        @Nullable Administrator administrator)
        implements Revalidatable {
    /** @param password only if it was generated */
    record Administrator(
            UserId id,
            Username username,
            @ShownOnce @Nullable String password) {}

    static TenantAnswer of(Version<Tenant> version, PublicUrl url) {
        return of(version, null, url);
    }

    /** The tenant as a change has left it. */
    static Answer after(Change change, @Nullable Administrator administrator, PublicUrl url) {
        return Answer.showing(
                change.directory()
                        .get(Tables.TENANTS, Ref.to(change.transaction().tenant())),
                version -> of(version, administrator, url));
    }

    private static TenantAnswer of(Version<Tenant> version, @Nullable Administrator administrator, PublicUrl url) {
        Tenant tenant = version.state();
        Policy policy = tenant.policy();
        return new TenantAnswer(
                tenant.id(),
                tenant.name(),
                tenant.description(),
                policy.timeZone(),
                policy.allowUsernameChange(),
                policy.minimumPasswordLength(),
                policy.whoNeedsASecondFactor(),
                policy.disableAfterInactive(),
                tenant.active(),
                url.issuer(tenant.id()),
                version.createdAt(),
                version.changedAt(),
                administrator);
    }
}
