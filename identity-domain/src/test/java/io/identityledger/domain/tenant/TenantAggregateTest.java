package io.identityledger.domain.tenant;

import static io.identityledger.domain.Samples.ACME;
import static io.identityledger.domain.Samples.DESCRIPTION;
import static io.identityledger.domain.Samples.RENAMING_ALLOWED;
import static io.identityledger.domain.Samples.deactivated;
import static io.identityledger.domain.Samples.provisioned;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.TenantCommand.ActivateTenant;
import io.identityledger.domain.tenant.TenantCommand.ChangeTenant;
import io.identityledger.domain.tenant.TenantCommand.DeactivateTenant;
import io.identityledger.domain.tenant.TenantCommand.ProvisionTenant;
import io.identityledger.domain.tenant.TenantEvent.TenantActivated;
import io.identityledger.domain.tenant.TenantEvent.TenantDescribed;
import io.identityledger.domain.tenant.TenantEvent.TenantPolicyChanged;
import io.identityledger.domain.tenant.TenantEvent.TenantProvisioned;
import io.identityledger.domain.tenant.TenantEvent.TenantRenamed;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TenantAggregateTest {
    private final Fixture empty = new Fixture(TenantAggregate.class);
    private final Fixture acme = empty.given(provisioned(ACME, "Acme"));
    private final TenantProvisioned globex = provisioned(new TenantId(Ids.next()), "Globex");

    @Test
    void aTenantIsProvisionedAsAsked() {
        empty.when(provision("Acme")).expectEvents(provisioned(ACME, "Acme"));
    }

    @Test
    void aNewTenantCannotTakeAnothersNameInAnyCase() {
        empty.given(globex).when(provision("GLOBEX")).expectConflict("tenant.name-taken at name");
    }

    @Test
    void anIdIsNeverUsedAgain() {
        acme.when(provision("Initech")).expectConflict("id.taken at id");
    }

    @Test
    void eachDifferenceIsRecordedByItsOwnEvent() {
        acme.when(change("Initech", null, RENAMING_ALLOWED))
                .expectEvents(
                        new TenantRenamed(ACME, Name.of("Initech")),
                        new TenantDescribed(ACME, null),
                        new TenantPolicyChanged(ACME, RENAMING_ALLOWED));
    }

    @Test
    void aChangeThatChangesNothingRecordsNothing() {
        acme.when(rename("Acme")).expectNoEvents();
    }

    @Test
    void aTenantMayRespellItsOwnName() {
        acme.when(rename("ACME")).expectEvents(new TenantRenamed(ACME, Name.of("ACME")));
    }

    @Test
    void aTenantCannotBeRenamedToAnothersName() {
        acme.given(globex).when(rename("globex")).expectConflict("tenant.name-taken at name");
    }

    @Test
    void anInactiveTenantCanStillBeChanged() {
        acme.given(deactivated()).when(rename("Initech")).expectEvents(new TenantRenamed(ACME, Name.of("Initech")));
    }

    @Test
    void anActiveTenantCanBeDeactivated() {
        acme.when(new DeactivateTenant(ACME)).expectEvents(deactivated());
    }

    @Test
    void deactivatingAnInactiveTenantRecordsNothing() {
        acme.given(deactivated()).when(new DeactivateTenant(ACME)).expectNoEvents();
    }

    @Test
    void anInactiveTenantCanBeActivated() {
        acme.given(deactivated()).when(new ActivateTenant(ACME)).expectEvents(new TenantActivated(ACME));
    }

    @Test
    void activatingAnActiveTenantRecordsNothing() {
        acme.when(new ActivateTenant(ACME)).expectNoEvents();
    }

    private static ProvisionTenant provision(String name) {
        return new ProvisionTenant(ACME, Name.of(name), DESCRIPTION, Policy.DEFAULT);
    }

    private static ChangeTenant rename(String name) {
        return change(name, DESCRIPTION, Policy.DEFAULT);
    }

    private static ChangeTenant change(String name, @Nullable Prose description, Policy policy) {
        return new ChangeTenant(ACME, Name.of(name), description, policy);
    }
}
