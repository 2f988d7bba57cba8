package io.identityledger.domain.link;

import static io.identityledger.domain.Samples.ACME;
import static io.identityledger.domain.Samples.ADA;
import static io.identityledger.domain.Samples.BOB;
import static io.identityledger.domain.Samples.EARLIER;
import static io.identityledger.domain.Samples.EDITOR;
import static io.identityledger.domain.Samples.LATER;
import static io.identityledger.domain.Samples.NOW;
import static io.identityledger.domain.Samples.SALES;
import static io.identityledger.domain.Samples.STAFF;
import static io.identityledger.domain.Samples.created;
import static io.identityledger.domain.Samples.deactivated;
import static io.identityledger.domain.Samples.provisioned;
import static io.identityledger.domain.Samples.registered;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.group.GroupEvent.GroupDeleted;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.user.UserEvent.UserDisabled;
import io.identityledger.domain.user.UserEvent.UserWindowChanged;
import io.identityledger.domain.value.Window;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The rules that memberships and assignments share. Each aggregate's test supplies its own vocabulary. */
abstract class LinkContract {
    static final Member USER = Member.of(ADA);
    static final Member GROUP = Member.of(SALES);
    static final Window UNTIL_LATER = new Window(null, LATER);

    final Fixture unlinked;

    LinkContract(Class<? extends Aggregate<?>> aggregate) {
        unlinked = new Fixture(aggregate)
                .given(
                        provisioned(ACME, "Acme"),
                        registered(ADA, "ada"),
                        created(STAFF, "Staff"),
                        created(SALES, "Sales"),
                        created(EDITOR, "Editor"));
    }

    abstract Command link(Member member, @Nullable Window window);

    abstract Command unlink(Member member);

    abstract Event<?> made(Member member, Window window);

    abstract Event<?> moved(Member member, Window window);

    abstract Event<?> removed(Member member);

    @Test
    void aLinkWithoutAWindowIsOpenAtBothEnds() {
        unlinked.when(link(USER, null)).expectEvents(made(USER, Window.ALWAYS));
    }

    @Test
    void aLinkKeepsTheWindowAskedFor() {
        var window = new Window(NOW, LATER);
        unlinked.when(link(USER, window)).expectEvents(made(USER, window));
    }

    @Test
    void aGroupCanBeLinked() {
        unlinked.when(link(GROUP, null)).expectEvents(made(GROUP, Window.ALWAYS));
    }

    @Test
    void repeatingALinkRecordsNothing() {
        linked().when(link(USER, UNTIL_LATER)).expectNoEvents();
    }

    @Test
    void repeatingALinkWithoutAWindowKeepsItsPresentOne() {
        linked().when(link(USER, null)).expectNoEvents();
    }

    @Test
    void anotherWindowMovesTheLink() {
        linked().when(link(USER, Window.ALWAYS)).expectEvents(moved(USER, Window.ALWAYS));
    }

    @Test
    void repeatingAMoveRecordsNothing() {
        linked().given(moved(USER, Window.ALWAYS))
                .when(link(USER, Window.ALWAYS))
                .expectNoEvents();
    }

    @Test
    void aLinkMadeAgainInheritsNoWindow() {
        linked().given(removed(USER)).when(link(USER, null)).expectEvents(made(USER, Window.ALWAYS));
    }

    @Test
    void anUnknownUserCannotBeLinked() {
        unlinked.when(link(Member.of(BOB), null)).expectNotFound("user");
    }

    @Test
    void aDeletedGroupCannotBeLinked() {
        unlinked.given(new GroupDeleted(SALES)).when(link(GROUP, null)).expectNotFound("group");
    }

    @Test
    void anInactiveTenantGainsNoLink() {
        unlinked.given(deactivated()).when(link(USER, null)).expectConflict("tenant.inactive");
    }

    @Test
    void anInactiveTenantCannotExtendALink() {
        linked().given(deactivated()).when(link(USER, Window.ALWAYS)).expectConflict("tenant.inactive");
    }

    @Test
    void linkingADisabledUserIsAWarning() {
        unlinked.given(new UserDisabled(ADA))
                .when(link(USER, null))
                .expectWarning("user.disabled", made(USER, Window.ALWAYS));
    }

    @Test
    void linkingAUserWhoseTimeHasNotComeIsAWarning() {
        unlinked.given(new UserWindowChanged(ADA, new Window(LATER, null)))
                .when(link(USER, null))
                .expectWarning("user.disabled", made(USER, Window.ALWAYS));
    }

    @Test
    void aWindowThatIsAlreadyOverIsAWarning() {
        var over = new Window(null, NOW);
        unlinked.when(link(USER, over)).expectWarning("window.over at until", made(USER, over));
    }

    @Test
    void aStartInThePastIsNotedAsRewritingNoHistory() {
        var begun = new Window(EARLIER, null);
        unlinked.when(link(USER, begun)).expectInfo("window.not-backdated at from", made(USER, begun));
    }

    @Test
    void aLinkCanBeRemovedEvenInAnInactiveTenant() {
        linked().given(deactivated()).when(unlink(USER)).expectEvents(removed(USER));
    }

    @Test
    void removingARemovedLinkRecordsNothing() {
        linked().given(removed(USER)).when(unlink(USER)).expectNoEvents();
    }

    @Test
    void removingALinkThatNeverWasRecordsNothing() {
        unlinked.when(unlink(USER)).expectNoEvents();
    }

    private Fixture linked() {
        return unlinked.given(made(USER, UNTIL_LATER));
    }
}
