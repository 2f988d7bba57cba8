package io.identityledger.projections.directory;

import io.identityledger.domain.group.Group;
import io.identityledger.domain.group.Groups;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.Membership;
import io.identityledger.domain.link.RoleAssignment;
import io.identityledger.domain.role.Role;
import io.identityledger.projections.version.Index;
import java.util.List;

final class WorkingGroups extends WorkingRegistry<Group> implements Groups {

    private static final Index<Membership> CHILDREN = groupMembersByContainer();
    private static final Index<Membership> BY_MEMBER = byMember();
    private static final Index<RoleAssignment> BY_HOLDER = byMember();

    WorkingGroups(WorkingDirectory directory) {
        super(directory, Tables.GROUPS);
    }

    @Override
    public List<GroupId> parentsOf(GroupId group) {
        return directory.table(Tables.MEMBERSHIPS).find(BY_MEMBER, group.value().toString()).stream()
                .map(link -> link.state().container())
                .filter(this::groupExists)
                .toList();
    }

    @Override
    public List<GroupId> childrenOf(GroupId group) {
        return groupsIn(Tables.MEMBERSHIPS, CHILDREN, group).toList();
    }

    @Override
    public List<Role> rolesOf(GroupId group) {
        return directory.table(Tables.ASSIGNMENTS).find(BY_HOLDER, group.value().toString()).stream()
                .flatMap(link -> directory.roles().find(link.state().container()).stream())
                .toList();
    }

    private static <L extends Link> Index<L> byMember() {
        return Index.of(
                "member_id = key::uuid", link -> List.of(link.member().id().toString()));
    }
}
