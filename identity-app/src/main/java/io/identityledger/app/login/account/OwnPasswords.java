package io.identityledger.app.login.account;

import io.identityledger.app.directory.password.PasswordHasher;
import io.identityledger.app.directory.password.StoredPasswords;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.session.Sessions;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.UserCommand;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import org.springframework.stereotype.Component;

/** Passwords that people choose on the login pages. */
@Component
public record OwnPasswords(PasswordHasher hasher, StoredPasswords stored, OwnChanges changes) {
    /** The session goes on, and all others end. Whoever calls this has seen the present password. */
    public void replace(DirectoryView view, Session session, String typed, Origin origin) {
        Version<User> seen = view.snapshot().get(Tables.USERS, Ref.to(session.user()));
        Password password = Password.of(typed);
        stored.of(session.tenant(), seen.state())
                .ifPresent(current -> hasher.requireDifferent(session.tenant(), password, current));
        NewPassword hashed = hasher.hash(session.tenant(), password);
        changes.make(session, origin, change -> {
            set(change, seen, hashed);
            Sessions.spare(session.id(), change);
            return true;
        });
    }

    /** @param seen the user as they were when the right to do this was judged */
    static void set(Change change, Version<User> seen, NewPassword password) {
        if (change.directory().get(Tables.USERS, Ref.to(seen.state().id())).revision() != seen.revision()) {
            throw Refusal.Kind.CONFLICT.because(
                    "user.changed-meanwhile", "The user changed while the password was being checked; try again");
        }
        change.send(new UserCommand.SetPassword(seen.state().id(), password, true));
    }
}
