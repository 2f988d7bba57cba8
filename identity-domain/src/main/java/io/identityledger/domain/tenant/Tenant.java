package io.identityledger.domain.tenant;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.validation.Rule;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

public record Tenant(TenantId id, Name name, @Nullable Prose description, Policy policy, boolean active)
        implements Named {

    /** Access can always be taken away, but an inactive tenant gains nothing. */
    public static final Rule<Tenant> ACTIVE =
            Rule.conflict("tenant.inactive", "The tenant is inactive", tenant -> !tenant.active());

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public String nameKey() {
        return name.key();
    }

    Tenant withActive(boolean active) {
        return new Tenant(id, name, description, policy, active);
    }
}
