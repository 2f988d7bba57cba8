package io.identityledger.domain.user;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.Samples;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.user.UserCommand.EraseUser;
import io.identityledger.domain.user.UserCommand.ExpungeUser;
import io.identityledger.domain.user.UserCommand.RestoreUser;
import io.identityledger.domain.user.UserEvent.UserDeleted;
import io.identityledger.domain.user.UserEvent.UserErased;
import io.identityledger.domain.user.UserEvent.UserRestored;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForgettingTest {
    private static final UserId ADA = Samples.ADA;

    private final Fixture ada = new Fixture(UserAggregate.class).given(Samples.registered(ADA, "ada"));
    private final Fixture deleted = ada.given(new UserDeleted(ADA));

    @Test
    void erasingDeletesFirstIfNeedBe() {
        ada.when(new EraseUser(ADA, 3)).expectEvents(new UserDeleted(ADA), new UserErased(ADA, 3));
        deleted.when(new EraseUser(ADA, 3)).expectEvents(new UserErased(ADA, 3));
        deleted.when(new EraseUser(ADA, 0)).expectNoEvents();
    }

    @Test
    void expungingNothingRecordsNothing() {
        ada.when(new ExpungeUser(ADA, null, Samples.NOW, List.of())).expectNoEvents();
    }

    @Test
    void onlyADeletedUserWhoseNameIsKnownAndFreeIsRestored() {
        deleted.when(new RestoreUser(ADA))
                .expectEvents(UserRestored.of(Samples.registered(ADA, "ada").state()));
        ada.when(new RestoreUser(ADA)).expectConflict("user.not-deleted");
        deleted.given(Samples.registered(Samples.BOB, "ADA"))
                .when(new RestoreUser(ADA))
                .expectConflict("user.username-taken at username");
        deleted.given(new UserErased(ADA, 1)).when(new RestoreUser(ADA)).expectConflict("value.withheld at username");
    }
}
