package io.identityledger.app.governance.party;

import io.identityledger.app.directory.account.ValueOrigins;
import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.ChangeReaction;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.link.RoleAssignment;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.ownership.Owned;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.UserEvent;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.VersionStore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The password of an owner, or of someone with a built-in role, is protected from their appointment on. This warns of one that a key
 * may know from before.
 */
@Component
record AppointeePasswords(VersionStore store) implements ChangeReaction {
    static final String OF_OWNER = "owner.password-from-key";
    static final String OF_HOLDER = "role.password-from-key";

    @Override
    public void follow(Change change, @Nullable Entity before, Entity after) {
        if (after instanceof Owned owned) {
            List<? extends Id> earlier =
                    before instanceof Owned was ? was.owned().owners() : List.of();
            owned.owned().owners().stream()
                    .filter(owner -> !earlier.contains(owner))
                    .forEach(owner -> warn(change, owner, "owners", OF_OWNER));
        } else if (after instanceof RoleAssignment link
                && isStillToEnd(link, change)
                && !isStillToEnd(before, change)
                && change.owners().isBuiltInRole(link.container())) {
            warn(change, link.member().typedId(), "", OF_HOLDER);
        }
    }

    private void warn(Change change, Id appointee, String field, String code) {
        change.directory()
                .existing(Tables.USERS, appointee)
                .filter(user -> user.hasPassword() && wasSetBySync(change, user))
                .map(
                        user -> new Finding(
                                Finding.Severity.WARNING,
                                field,
                                code,
                                "The user " + user.id().value()
                                        + " was given their password by a key without the admin scope, whose holder could act in their name. Set another, or remove it and send a set-up link"))
                .ifPresent(finding -> change.warn(new Notification(List.of(finding))));
    }

    private boolean wasSetBySync(Change change, User user) {
        Snapshot stored = new Snapshot(
                store,
                new Moment(
                        change.transaction().tenant(),
                        change.transaction().head().revision(),
                        change.effectiveAt()));
        ValueOrigins origins = new ValueOrigins(stored, user);
        return change.unwrittenAuthorsOf(event -> event instanceof UserEvent.PasswordChanged
                        && event.subject().equals(user.id()))
                .filter(author -> !author.equals(Actor.of(user.id())))
                .findFirst()
                .map(origins::isSync)
                .orElseGet(() -> origins.passwordSetBySync().isPresent());
    }

    /** Once a role is over, its holder's password is not protected, so renewing it is an appointment too. */
    private static boolean isStillToEnd(@Nullable Entity link, Change change) {
        return link instanceof RoleAssignment held
                && held.exists()
                && !held.window().isOverAt(change.effectiveAt());
    }
}
