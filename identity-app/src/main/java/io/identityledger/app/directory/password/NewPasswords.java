package io.identityledger.app.directory.password;

import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.credential.Scope;
import io.identityledger.projections.directory.Tables;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Prepares a password that a command sets, before that command's lock is taken. */
@Component
public record NewPasswords(PasswordHasher hasher, StoredPasswords stored, DirectoryReads reads) {
    /** For a user who does not exist yet. */
    public @Nullable NewPassword first(Call call, @Nullable Password password) {
        return password == null ? scheduled(call) : hashed(call, password);
    }

    /** For the user in the call's path. */
    public @Nullable NewPassword replacement(Call call, @Nullable Password password) {
        if (password == null) {
            return scheduled(call);
        }
        reads.now(call.currentTenant())
                .snapshot()
                .find(Tables.USERS, call.ref("user"))
                // Saying "that is the current one" to someone who may not set it would let them guess at it.
                .filter(user -> call.caller().has(Scope.ADMIN)
                        || call.caller().is(user.state().id()))
                .flatMap(user -> stored.of(call.log(), user.state()))
                .ifPresent(current -> hasher.requireDifferent(call.log(), password, current));
        return hashed(call, password);
    }

    private NewPassword hashed(Call call, Password password) {
        NewPassword hashed = hasher.hash(call.log(), password);
        call.keep(hashed.hash());
        return hashed;
    }

    private static @Nullable NewPassword scheduled(Call call) {
        return call.passwordHash() == null ? null : new NewPassword(null, call.passwordHash());
    }
}
