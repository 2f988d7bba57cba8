package io.identityledger.domain.credential;

import io.identityledger.domain.id.UserId;
import io.identityledger.domain.validation.Refusal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rights of whoever sends a command, for the rules that depend on what the command turns out to touch.
 *
 * @param user the sender, if they are a user
 */
public record Authority(Set<Scope> scopes, @Nullable UserId user) {
    public void requireAdmin(String action) {
        if (!scopes.contains(Scope.ADMIN)) {
            throw Refusal.Kind.FORBIDDEN.because("permission.denied", "It takes the admin scope to " + action);
        }
    }
}
