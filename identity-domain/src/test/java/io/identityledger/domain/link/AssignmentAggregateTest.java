package io.identityledger.domain.link;

import static io.identityledger.domain.Samples.EDITOR;
import static io.identityledger.domain.Samples.granted;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.link.AssignmentEvent.AssignmentWindowChanged;
import io.identityledger.domain.link.AssignmentEvent.RoleRevoked;
import io.identityledger.domain.link.LinkCommand.GrantRole;
import io.identityledger.domain.link.LinkCommand.RevokeRole;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.role.RoleEvent.RoleDeleted;
import io.identityledger.domain.role.RoleEvent.RoleNestingChanged;
import io.identityledger.domain.value.Window;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AssignmentAggregateTest extends LinkContract {
    private final Fixture withoutNesting = unlinked.given(new RoleNestingChanged(EDITOR, false));

    AssignmentAggregateTest() {
        super(AssignmentAggregate.class);
    }

    @Test
    void aDeletedRoleCannotBeGranted() {
        unlinked.given(new RoleDeleted(EDITOR)).when(link(USER, null)).expectNotFound("role");
    }

    @Test
    void aRoleWithoutNestingCannotBeGrantedToAGroup() {
        withoutNesting.when(link(GROUP, null)).expectConflict("role.nesting");
    }

    @Test
    void aRoleWithoutNestingCanBeGrantedToAUser() {
        withoutNesting.when(link(USER, null)).expectEvents(granted(USER));
    }

    @Override
    Command link(Member member, @Nullable Window window) {
        return new GrantRole(EDITOR, member, window);
    }

    @Override
    Command unlink(Member member) {
        return new RevokeRole(EDITOR, member);
    }

    @Override
    Event<?> made(Member member, Window window) {
        return granted(member, window);
    }

    @Override
    Event<?> moved(Member member, Window window) {
        return new AssignmentWindowChanged(EDITOR, member, window);
    }

    @Override
    Event<?> removed(Member member) {
        return new RoleRevoked(EDITOR, member);
    }
}
