package io.identityledger.domain.invitation;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.Samples;
import io.identityledger.domain.credential.SecretDigest;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.InvitationId;
import io.identityledger.domain.invitation.InvitationCommand.OfferInvitation;
import io.identityledger.domain.invitation.InvitationCommand.RedeemInvitation;
import io.identityledger.domain.invitation.InvitationCommand.RedefineInvitation;
import io.identityledger.domain.invitation.InvitationCommand.WithdrawInvitation;
import io.identityledger.domain.invitation.InvitationEvent.InvitationOffered;
import io.identityledger.domain.invitation.InvitationEvent.InvitationRedeemed;
import io.identityledger.domain.invitation.InvitationEvent.InvitationRedefined;
import io.identityledger.domain.invitation.InvitationEvent.InvitationWithdrawn;
import org.junit.jupiter.api.Test;

class InvitationAggregateTest {
    private static final InvitationId ID = new InvitationId(Ids.next());
    private static final SecretDigest CODE = new SecretDigest("digest");
    private static final Terms ONCE = new Terms(Samples.DESCRIPTION, null, Samples.LATER, 1);
    private static final RedeemInvitation REDEEM = new RedeemInvitation(ID, Samples.register(Samples.ADA, "ada"));

    private final Fixture tenant =
            new Fixture(InvitationAggregate.class).given(Samples.provisioned(Samples.ACME, "Acme"));
    private final Fixture offered = tenant.given(new InvitationOffered(ID, ONCE, CODE));

    @Test
    void onlyAnActiveTenantOffersOne() {
        tenant.when(new OfferInvitation(ID, ONCE, CODE)).expectEvents(new InvitationOffered(ID, ONCE, CODE));
        tenant.given(Samples.deactivated())
                .when(new OfferInvitation(ID, ONCE, CODE))
                .expectConflict("tenant.inactive");
    }

    @Test
    void redeemingTakesAUse() {
        offered.when(REDEEM).expectEvents(new InvitationRedeemed(ID, Samples.ADA));
    }

    @Test
    void invitationTenantAndUserAreJudgedTogether() {
        offered.given(
                        new InvitationRedeemed(ID, Samples.BOB),
                        new InvitationRedefined(ID, new Terms(Samples.DESCRIPTION, null, Samples.NOW, 1)),
                        Samples.registered(Samples.BOB, "ADA"),
                        Samples.deactivated())
                .when(REDEEM)
                .expectConflict(
                        "invitation.closed at code",
                        "invitation.used-up at code",
                        "tenant.inactive at user",
                        "user.username-taken at user.username");
    }

    @Test
    void redefiningToTheSameTermsRecordsNothing() {
        offered.when(new RedefineInvitation(ID, ONCE)).expectNoEvents();
    }

    @Test
    void aWithdrawnInvitationAdmitsNobody() {
        offered.when(new WithdrawInvitation(ID)).expectEvents(new InvitationWithdrawn(ID));
        offered.given(new InvitationWithdrawn(ID)).when(REDEEM).expectNotFound("invitation");
    }
}
