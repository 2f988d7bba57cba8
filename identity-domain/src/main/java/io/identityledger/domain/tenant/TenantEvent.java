package io.identityledger.domain.tenant;

import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.EventType;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

public sealed interface TenantEvent extends Event<Tenant> {

    TenantId tenantId();

    @Override
    default Id subject() {
        return tenantId();
    }

    @EventType("tenant.provisioned")
    record TenantProvisioned(
            TenantId tenantId, Name name, @Nullable Prose description, Policy policy)
            implements TenantEvent, Opening<Tenant> {
        @Override
        public Tenant state() {
            return new Tenant(tenantId, name, description, policy, true, false);
        }
    }

    @EventType("tenant.renamed")
    record TenantRenamed(TenantId tenantId, Name name) implements TenantEvent {
        @Override
        public Tenant applyTo(Tenant tenant) {
            return new Tenant(tenantId, name, tenant.description(), tenant.policy(), tenant.active(), tenant.erased());
        }
    }

    @EventType("tenant.described")
    record TenantDescribed(TenantId tenantId, @Nullable Prose description) implements TenantEvent {
        @Override
        public Tenant applyTo(Tenant tenant) {
            return new Tenant(tenantId, tenant.name(), description, tenant.policy(), tenant.active(), tenant.erased());
        }
    }

    @EventType("tenant.policy-changed")
    record TenantPolicyChanged(TenantId tenantId, Policy policy) implements TenantEvent {
        @Override
        public Tenant applyTo(Tenant tenant) {
            return new Tenant(tenantId, tenant.name(), tenant.description(), policy, tenant.active(), tenant.erased());
        }
    }

    @EventType("tenant.activated")
    record TenantActivated(TenantId tenantId) implements TenantEvent {
        @Override
        public Tenant applyTo(Tenant tenant) {
            return tenant.withActive(true);
        }
    }

    @EventType("tenant.deactivated")
    record TenantDeactivated(TenantId tenantId) implements TenantEvent {
        @Override
        public Tenant applyTo(Tenant tenant) {
            return tenant.withActive(false);
        }
    }

    /** Every personal value of every earlier change is gone. */
    @EventType("tenant.erased")
    record TenantErased(TenantId tenantId) implements TenantEvent {
        @Override
        public Tenant applyTo(Tenant tenant) {
            return new Tenant(tenantId, tenant.name(), tenant.description(), tenant.policy(), false, true);
        }
    }
}
