package io.identityledger.app.engine.command;

import io.identityledger.app.engine.cache.TenantSettingsCache;
import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.engine.log.store.Heads;
import io.identityledger.domain.apikey.ApiKey;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** Judges under the tenant's lock whether a caller still has the rights with which they were admitted. */
public final class RightsCheck {

    private final Transaction transaction;
    private final TenantSettingsCache settingsCache;
    private final Supplier<Head> systemHead;

    RightsCheck(Transaction transaction, Heads heads, TenantSettingsCache settingsCache) {
        this.transaction = transaction;
        this.settingsCache = settingsCache;
        this.systemHead = SingletonSupplier.of(() -> heads.current(TenantId.SYSTEM));
    }

    /** Whether a user or key could be a caller with all these rights at an instant, as the directory now stands. */
    public boolean holds(Caller caller, Instant instant) {
        return isInForce(caller, instant) && holdsRoles(caller, instant);
    }

    void require(Caller caller, Instant now) {
        recallSettings(caller);
        if (!isInForce(caller, now)
                || (caller.tenant() != null && !transaction.directory().tenant().active())) {
            throw Caller.unauthenticated();
        }
        if (!holdsRoles(caller, now)) {
            throw caller.lacking("a role that has just been lost");
        }
    }

    private boolean isInForce(Caller caller, Instant instant) {
        UUID id = caller.actor().id();
        if (id == null || caller.actor().type() == Actor.Type.SYSTEM) {
            return true;
        }
        if (caller.actor().type() == Actor.Type.USER) {
            return transaction
                    .directory()
                    .users()
                    .find(new UserId(id))
                    .filter(user -> user.enablement().isInForceAt(instant))
                    .isPresent();
        }
        Optional<Version<ApiKey>> own = caller.tenant() == null
                ? Optional.empty()
                : transaction.directory().table(Tables.API_KEYS).last(id);
        return own.map(key -> key.state().isInForceAt(instant))
                .or(() -> settingsCache.apiKey(systemHead.get(), id).map(key -> wasInForceAt(key, instant)))
                .orElse(false);
    }

    /** The system log has a time of its own, and can be ahead of a change that is overdue. */
    private static boolean wasInForceAt(Version<ApiKey> key, Instant instant) {
        return (key.state().exists() || key.changedAt().isAfter(instant))
                && new Window(null, key.state().until()).contains(instant);
    }

    private boolean holdsRoles(Caller caller, Instant instant) {
        UserId user = caller.user();
        return user == null
                || Arrays.stream(BuiltInRole.values())
                        .filter(role ->
                                caller.has(Scope.ADMIN) ? role == BuiltInRole.ADMINISTRATOR : caller.has(role.scope()))
                        .allMatch(role -> transaction
                                .directory()
                                .find(Tables.ASSIGNMENTS, Ref.to(role.assignmentTo(user, transaction.tenant())))
                                .filter(link -> link.state().window().contains(instant))
                                .isPresent());
    }

    /** Saves the queries for the tenant and the caller's key. */
    private void recallSettings(Caller caller) {
        WorkingDirectory directory = transaction.directory();
        settingsCache
                .tenant(transaction.head())
                .ifPresent(tenant -> directory.table(Tables.TENANTS).offer(tenant.id(), tenant));
        UUID actor = caller.actor().id();
        if (actor != null
                && caller.actor().type() == Actor.Type.API_KEY
                && transaction.tenant().equals(caller.tenant())) {
            settingsCache
                    .apiKey(transaction.head(), actor)
                    .ifPresent(key -> directory.table(Tables.API_KEYS).offer(actor, key));
        }
    }
}
