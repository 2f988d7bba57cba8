package io.identityledger.app.login.signin;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.password.NewPasswords;
import io.identityledger.app.directory.user.UserRoutes;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.session.Sessions;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.user.UserCommand.SetPassword;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record PasswordRoutes(NewPasswords passwords, FactorVerifier verifier, DirectoryReads reads) implements Routes {
    record PasswordChange(Password password, @Nullable String currentPassword) {}

    @Override
    public List<Route> routes() {
        return List.of(Route.put(
                        UserRoutes.USER + "/password",
                        Permission.WRITE.orSelf(),
                        "Change one's own password, or reset another's")
                .takes(PasswordChange.class, """
{"password": "some other long phrase"}
""")
                .command("Reset the password of {user}", this::prepare));
    }

    private CommandStep prepare(Call call) {
        boolean byOwner = call.isAboutCaller();
        PasswordChange asked = call.passwordHash() == null ? call.body(PasswordChange.class) : null;
        boolean showsCurrent = asked != null && (byOwner || asked.currentPassword() != null);
        long checked = showsCurrent ? requireCurrent(call, requireNonNull(asked).currentPassword()) : Long.MAX_VALUE;
        NewPassword password = passwords.replacement(call, asked == null ? null : asked.password());
        return change -> {
            UserId user = UserRoutes.target(call, change).id();
            if (change.directory()
                    .table(Tables.USERS)
                    .at(user.value(), change.seen())
                    .filter(version -> version.revision() > checked)
                    .isPresent()) {
                throw Refusal.Kind.CONFLICT.because(
                        "user.changed-meanwhile",
                        "The user changed while the current password was being checked; try again");
            }
            boolean proven = byOwner && showsCurrent && change.isImmediate();
            change.send(new SetPassword(user, password, proven));
            if (proven && call.caller().session() != null) {
                Sessions.spare(call.caller().session(), change);
            }
            return Answer.NO_CONTENT;
        };
    }

    /**
     *  Returns the revision that it was checked at.
     */
    private long requireCurrent(Call call, @Nullable String password) {
        if (password == null) {
            throw Refusal.Kind.INVALID.at(
                    "currentPassword", "field.required", "Is required to change one's own password");
        }
        DirectoryView view = reads.now(call.currentTenant());
        verifier.requireCurrentPassword(
                view,
                view.snapshot().get(Tables.USERS, call.ref("user")).state(),
                password,
                call.request().origin());
        return view.moment().revision();
    }
}
