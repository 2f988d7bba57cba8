package io.identityledger.domain.tenant;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.id.UsedIds;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.tenant.TenantCommand.ActivateTenant;
import io.identityledger.domain.tenant.TenantCommand.ChangeTenant;
import io.identityledger.domain.tenant.TenantCommand.DeactivateTenant;
import io.identityledger.domain.tenant.TenantCommand.EraseTenant;
import io.identityledger.domain.tenant.TenantCommand.ProvisionTenant;
import io.identityledger.domain.tenant.TenantEvent.TenantActivated;
import io.identityledger.domain.tenant.TenantEvent.TenantDeactivated;
import io.identityledger.domain.tenant.TenantEvent.TenantDescribed;
import io.identityledger.domain.tenant.TenantEvent.TenantErased;
import io.identityledger.domain.tenant.TenantEvent.TenantPolicyChanged;
import io.identityledger.domain.tenant.TenantEvent.TenantProvisioned;
import io.identityledger.domain.tenant.TenantEvent.TenantRenamed;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Rule;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class TenantAggregate extends Aggregate<Tenant> {

    TenantAggregate() {
        super("tenant");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(ProvisionTenant command, Tenants tenants, UsedIds ids) {
        var provisioned = new TenantProvisioned(command.id(), command.name(), command.description(), command.policy());
        Notification.check(provisioned.state(), tenants.uniqueName("tenant"))
                .and(command.policy(), Policy.SOUND)
                .and(command.id(), ids.mustBeNew())
                .orRefuse();
        apply(provisioned);
    }

    @CommandHandler
    void handle(ChangeTenant command, Tenants tenants) {
        var renamed = new TenantRenamed(command.id(), command.name());
        Notification.check(renamed.applyTo(current()), tenants.uniqueName("tenant"))
                .and(command.policy(), Policy.SOUND)
                .orRefuse();
        applyIfNew(renamed);
        applyIfNew(new TenantDescribed(command.id(), command.description()));
        applyIfNew(new TenantPolicyChanged(command.id(), command.policy()));
    }

    @CommandHandler
    void handle(ActivateTenant command) {
        Notification.check(
                        current(),
                        Rule.conflict("tenant.erased", "An erased tenant cannot be activated", Tenant::erased))
                .orRefuse();
        applyIfNew(new TenantActivated(command.id()));
    }

    @CommandHandler
    void handle(DeactivateTenant command) {
        applyIfNew(new TenantDeactivated(command.id()));
    }

    @CommandHandler
    void handle(EraseTenant command) {
        Notification.check(current(), Tenant.INACTIVE).orRefuse();
        apply(new TenantErased(command.id()));
    }
}
