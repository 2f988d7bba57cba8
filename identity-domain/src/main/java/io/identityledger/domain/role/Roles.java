package io.identityledger.domain.role;

import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.model.Registry;

public interface Roles extends Registry<Role> {

    /** Whether an existing group is assigned the role, whatever the window. */
    boolean isAssignedToAGroup(RoleId role);
}
