package io.identityledger.domain.tenant;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

public sealed interface TenantCommand extends Command {

    record ProvisionTenant(TenantId id, Name name, @Nullable Prose description, Policy policy)
            implements TenantCommand {}

    record ChangeTenant(TenantId id, Name name, @Nullable Prose description, Policy policy) implements TenantCommand {}

    record ActivateTenant(TenantId id) implements TenantCommand {}

    record DeactivateTenant(TenantId id) implements TenantCommand {}

    record EraseTenant(TenantId id) implements TenantCommand {}
}
