package io.identityledger.domain.group;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.group.GroupCommand.ChangeGroup;
import io.identityledger.domain.group.GroupCommand.CreateGroup;
import io.identityledger.domain.group.GroupCommand.DeleteGroup;
import io.identityledger.domain.group.GroupCommand.RestoreGroup;
import io.identityledger.domain.group.GroupEvent.GroupCreated;
import io.identityledger.domain.group.GroupEvent.GroupDeleted;
import io.identityledger.domain.group.GroupEvent.GroupDescribed;
import io.identityledger.domain.group.GroupEvent.GroupExternalIdChanged;
import io.identityledger.domain.group.GroupEvent.GroupRenamed;
import io.identityledger.domain.group.GroupEvent.GroupRestored;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.UsedIds;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.role.Role;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Rule;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class GroupAggregate extends Aggregate<Group> {

    GroupAggregate() {
        super("group");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(CreateGroup command, Tenant tenant, Groups groups, UsedIds ids) {
        var created = new GroupCreated(command.id(), command.name(), command.externalId(), command.description());
        provisioning(tenant, groups, created.state())
                .and(command.id(), ids.mustBeNew())
                .orRefuse();
        apply(created);
    }

    @CommandHandler
    void handle(ChangeGroup command, Tenant tenant, Groups groups) {
        var wanted = new Group(command.id(), command.name(), command.externalId(), command.description(), true);
        if (wanted.equals(current())) {
            return;
        }
        provisioning(tenant, groups, wanted).orRefuse();
        applyIfNew(new GroupRenamed(command.id(), command.name()));
        applyIfNew(new GroupExternalIdChanged(command.id(), command.externalId()));
        applyIfNew(new GroupDescribed(command.id(), command.description()));
    }

    @CommandHandler
    void handle(DeleteGroup command) {
        applyIfNew(new GroupDeleted(command.id()));
    }

    /** Its links count again, and the directory may have changed around them. */
    @CommandHandler
    void handle(RestoreGroup command, Tenant tenant, Groups groups) {
        Group group = deleted();
        Rule<GroupId> rolesStillNest = Rule.conflict(
                "role.nesting",
                "It held a role that can no longer be given to a group",
                id -> !groups.rolesOf(id).stream().allMatch(Role::supportsNesting));
        provisioning(tenant, groups, group)
                .and(group.id(), Nesting.isSoundThrough(groups).and(rolesStillNest))
                .orRefuse();
        apply(new GroupRestored(group.id(), group.name(), group.externalId(), group.description()));
    }

    private static Notification provisioning(Tenant tenant, Groups groups, Group group) {
        return Notification.check(tenant, Tenant.ACTIVE).and(group, groups.uniqueName("group"));
    }
}
