package io.identityledger.projections.working;

import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.tenant.Tenants;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.TenantQueries;
import io.identityledger.projections.version.Version;
import java.util.Optional;

final class WorkingTenants extends WorkingRegistry<Tenant> implements Tenants {

    private final TenantQueries others;

    WorkingTenants(WorkingDirectory directory, TenantQueries others) {
        super(directory, Tables.TENANTS);
        this.others = others;
    }

    /** Other tenants are not locked, so a unique index settles a race for a name. */
    @Override
    public Optional<Tenant> named(String key) {
        return others.named(key).map(Version::state);
    }
}
