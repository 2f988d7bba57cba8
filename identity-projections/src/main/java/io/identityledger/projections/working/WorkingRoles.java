package io.identityledger.projections.working;

import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.link.RoleAssignment;
import io.identityledger.domain.role.Role;
import io.identityledger.domain.role.Roles;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Index;

final class WorkingRoles extends WorkingRegistry<Role> implements Roles {

    private static final Index<RoleAssignment> GROUP_HOLDERS = groupMembersByContainer();

    WorkingRoles(WorkingDirectory directory) {
        super(directory, Tables.ROLES);
    }

    @Override
    public boolean isAssignedToAGroup(RoleId role) {
        return groupsIn(Tables.ASSIGNMENTS, GROUP_HOLDERS, role).findAny().isPresent();
    }
}
