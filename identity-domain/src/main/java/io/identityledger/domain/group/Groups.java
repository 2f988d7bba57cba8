package io.identityledger.domain.group;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.model.Registry;
import io.identityledger.domain.role.Role;
import java.util.List;

/** The tenant's groups, and how existing ones nest, whatever the windows of their memberships. */
public interface Groups extends Registry<Group> {

    List<GroupId> parentsOf(GroupId group);

    List<GroupId> childrenOf(GroupId group);

    /** The existing roles that are assigned to the group, whatever the window. */
    List<Role> rolesOf(GroupId group);
}
