package io.identityledger.domain.link;

import static io.identityledger.domain.Samples.EARLIER;
import static io.identityledger.domain.Samples.LATER;
import static io.identityledger.domain.Samples.SALES;
import static io.identityledger.domain.Samples.STAFF;
import static io.identityledger.domain.Samples.added;
import static io.identityledger.domain.Samples.created;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.group.GroupEvent.GroupDeleted;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.link.LinkCommand.AddMember;
import io.identityledger.domain.link.LinkCommand.RemoveMember;
import io.identityledger.domain.link.MembershipEvent.MemberRemoved;
import io.identityledger.domain.link.MembershipEvent.MembershipWindowChanged;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.value.Window;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MembershipAggregateTest extends LinkContract {
    MembershipAggregateTest() {
        super(MembershipAggregate.class);
    }

    @Test
    void aDeletedGroupGainsNoMember() {
        unlinked.given(new GroupDeleted(STAFF)).when(link(USER, null)).expectNotFound("group");
    }

    @Test
    void aGroupCannotJoinItself() {
        unlinked.when(link(Member.of(STAFF), null)).expectConflict("group.cycle");
    }

    @Test
    void twoGroupsCannotHoldEachOtherEvenAtDifferentTimes() {
        unlinked.given(added(SALES, Member.of(STAFF), new Window(null, EARLIER)))
                .when(link(GROUP, new Window(LATER, null)))
                .expectConflict("group.cycle");
    }

    @Test
    void aCycleThroughTheLongestChainIsReportedOnlyAsACycle() {
        unlinked.given(chain(SALES, 30, STAFF)).when(link(GROUP, null)).expectConflict("group.cycle");
    }

    @Test
    void aGroupMayBeReachedByTwoPaths() {
        unlinked.given(chain(STAFF, 1, SALES)).when(link(GROUP, null)).expectEvents(added(STAFF, GROUP));
    }

    @Test
    void groupsMayNestThirtyTwoDeep() {
        withGroupsAboveAndBelow(15, 15).when(link(GROUP, null)).expectEvents(added(STAFF, GROUP));
    }

    @Test
    void groupsMayNotNestThirtyThreeDeep() {
        withGroupsAboveAndBelow(16, 15).when(link(GROUP, null)).expectConflict("group.too-deep");
        withGroupsAboveAndBelow(15, 16).when(link(GROUP, null)).expectConflict("group.too-deep");
    }

    private Fixture withGroupsAboveAndBelow(int aboveStaff, int belowSales) {
        var top = new GroupId(Ids.next());
        var bottom = new GroupId(Ids.next());
        return unlinked.given(created(top, "Top"), created(bottom, "Bottom"))
                .given(chain(top, aboveStaff - 1, STAFF))
                .given(chain(SALES, belowSales - 1, bottom));
    }

    /** Nests the inner group in the outer one through this many new groups. */
    private static Event<?>[] chain(GroupId outer, int between, GroupId inner) {
        List<Event<?>> events = new ArrayList<>();
        GroupId parent = outer;
        for (int i = 0; i < between; i++) {
            var child = new GroupId(Ids.next());
            events.add(created(child, child.value().toString()));
            events.add(added(parent, Member.of(child)));
            parent = child;
        }
        events.add(added(parent, Member.of(inner)));
        return events.toArray(Event<?>[]::new);
    }

    @Override
    Command link(Member member, @Nullable Window window) {
        return new AddMember(STAFF, member, window);
    }

    @Override
    Command unlink(Member member) {
        return new RemoveMember(STAFF, member);
    }

    @Override
    Event<?> made(Member member, Window window) {
        return added(STAFF, member, window);
    }

    @Override
    Event<?> moved(Member member, Window window) {
        return new MembershipWindowChanged(STAFF, member, window);
    }

    @Override
    Event<?> removed(Member member) {
        return new MemberRemoved(STAFF, member);
    }
}
