package io.identityledger.domain.invitation;

import io.identityledger.domain.credential.SecretDigest;
import io.identityledger.domain.id.InvitationId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.user.UserCommand.RegisterUser;

public sealed interface InvitationCommand extends Command {
    record OfferInvitation(InvitationId id, Terms terms, SecretDigest code) implements InvitationCommand {}

    record RedefineInvitation(InvitationId id, Terms terms) implements InvitationCommand {}

    /** Takes one use for a registration that follows in the same change. */
    record RedeemInvitation(InvitationId id, RegisterUser registration) implements InvitationCommand {}

    record WithdrawInvitation(InvitationId id) implements InvitationCommand {}
}
