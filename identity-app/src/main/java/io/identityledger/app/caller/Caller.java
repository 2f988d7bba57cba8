package io.identityledger.app.caller;

import io.identityledger.app.json.Json;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An actor with their rights at this moment.
 *
 * @param tenant the one tenant they can see, or absent for all
 */
public record Caller(Actor actor, @Nullable TenantId tenant, Set<Scope> scopes) {

    public static final Caller OPERATOR = new Caller(Actor.OPERATOR, null, Set.of(Scope.ADMIN));
    public static final Caller NOBODY = new Caller(new Actor(Actor.Type.ANONYMOUS, null), null, Set.of());

    public boolean isOperator() {
        return actor.type() == Actor.Type.OPERATOR;
    }

    public boolean isAnonymous() {
        return actor.type() == Actor.Type.ANONYMOUS;
    }

    public boolean has(Scope needed) {
        return scopes.stream().anyMatch(scope -> scope.includes(needed));
    }

    public void require(Scope needed) {
        if (!has(needed)) {
            throw lacking("the " + Json.name(needed) + " scope");
        }
    }

    public Refusal lacking(String what) {
        return isAnonymous()
                ? unauthenticated()
                : Refusal.Kind.FORBIDDEN.because("permission.denied", "This needs " + what);
    }

    public static Refusal unauthenticated() {
        return Refusal.Kind.UNAUTHENTICATED.because("authentication.required", "A valid bearer token is required");
    }

    public boolean sees(TenantId other) {
        return tenant == null || tenant.equals(other);
    }
}
