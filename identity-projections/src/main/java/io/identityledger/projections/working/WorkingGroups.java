package io.identityledger.projections.working;

import io.identityledger.domain.group.Group;
import io.identityledger.domain.group.Groups;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.link.Membership;
import io.identityledger.domain.role.Role;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Index;
import java.util.List;

final class WorkingGroups extends WorkingRegistry<Group> implements Groups {

    private static final Index<Membership> CHILDREN = groupMembersByContainer();

    WorkingGroups(WorkingDirectory directory) {
        super(directory, Tables.GROUPS);
    }

    @Override
    public List<GroupId> parentsOf(GroupId group) {
        return directory.linksOf(Tables.MEMBERSHIPS, group).stream()
                .map(Membership::container)
                .filter(this::groupExists)
                .toList();
    }

    @Override
    public List<GroupId> childrenOf(GroupId group) {
        return groupsIn(Tables.MEMBERSHIPS, CHILDREN, group).toList();
    }

    @Override
    public List<Role> rolesOf(GroupId group) {
        return directory.linksOf(Tables.ASSIGNMENTS, group).stream()
                .flatMap(link -> directory.roles().find(link.container()).stream())
                .toList();
    }
}
