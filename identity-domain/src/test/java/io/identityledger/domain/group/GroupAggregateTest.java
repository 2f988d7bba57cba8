package io.identityledger.domain.group;

import static io.identityledger.domain.Samples.ACME;
import static io.identityledger.domain.Samples.DESCRIPTION;
import static io.identityledger.domain.Samples.EXTERNAL_ID;
import static io.identityledger.domain.Samples.SALES;
import static io.identityledger.domain.Samples.STAFF;
import static io.identityledger.domain.Samples.created;
import static io.identityledger.domain.Samples.deactivated;
import static io.identityledger.domain.Samples.provisioned;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.group.GroupCommand.ChangeGroup;
import io.identityledger.domain.group.GroupCommand.CreateGroup;
import io.identityledger.domain.group.GroupCommand.DeleteGroup;
import io.identityledger.domain.group.GroupEvent.GroupDeleted;
import io.identityledger.domain.group.GroupEvent.GroupDescribed;
import io.identityledger.domain.group.GroupEvent.GroupExternalIdChanged;
import io.identityledger.domain.group.GroupEvent.GroupRenamed;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class GroupAggregateTest {
    private final Fixture tenant = new Fixture(GroupAggregate.class).given(provisioned(ACME, "Acme"));
    private final Fixture staff = tenant.given(created(STAFF, "Staff"));

    @Test
    void aGroupIsCreatedAsAsked() {
        tenant.when(create(STAFF, "Staff")).expectEvents(created(STAFF, "Staff"));
    }

    @Test
    void aNewGroupCannotTakeAnothersNameInAnyCase() {
        staff.when(create(SALES, "STAFF")).expectConflict("group.name-taken at name");
    }

    @Test
    void aDeletedGroupsIdIsNeverUsedAgain() {
        staff.given(new GroupDeleted(STAFF)).when(create(STAFF, "Staff")).expectConflict("id.taken at id");
    }

    @Test
    void anInactiveTenantGainsNoGroup() {
        tenant.given(deactivated()).when(create(STAFF, "Staff")).expectConflict("tenant.inactive");
    }

    @Test
    void eachDifferenceIsRecordedByItsOwnEvent() {
        staff.when(change("Crew", null, null))
                .expectEvents(
                        new GroupRenamed(STAFF, Name.of("Crew")),
                        new GroupExternalIdChanged(STAFF, null),
                        new GroupDescribed(STAFF, null));
    }

    @Test
    void aGroupMayRespellItsOwnName() {
        staff.when(rename("STAFF")).expectEvents(new GroupRenamed(STAFF, Name.of("STAFF")));
    }

    @Test
    void aGroupCannotBeRenamedToAnothersName() {
        staff.given(created(SALES, "Sales")).when(rename("sales")).expectConflict("group.name-taken at name");
    }

    @Test
    void aGroupOfAnInactiveTenantCannotBeChanged() {
        staff.given(deactivated()).when(rename("Crew")).expectConflict("tenant.inactive");
    }

    @Test
    void aChangeThatChangesNothingRecordsNothingEvenInAnInactiveTenant() {
        staff.given(deactivated()).when(rename("Staff")).expectNoEvents();
    }

    @Test
    void aDeletedGroupCannotBeChanged() {
        staff.given(new GroupDeleted(STAFF)).when(rename("Crew")).expectNotFound("group");
    }

    @Test
    void aGroupCanBeDeletedEvenInAnInactiveTenant() {
        staff.given(deactivated()).when(new DeleteGroup(STAFF)).expectEvents(new GroupDeleted(STAFF));
    }

    @Test
    void deletingADeletedGroupRecordsNothing() {
        staff.given(new GroupDeleted(STAFF)).when(new DeleteGroup(STAFF)).expectNoEvents();
    }

    private static CreateGroup create(GroupId id, String name) {
        return new CreateGroup(id, Name.of(name), EXTERNAL_ID, DESCRIPTION);
    }

    private static ChangeGroup rename(String name) {
        return change(name, EXTERNAL_ID, DESCRIPTION);
    }

    private static ChangeGroup change(String name, @Nullable ExternalId externalId, @Nullable Prose description) {
        return new ChangeGroup(STAFF, Name.of(name), externalId, description);
    }
}
