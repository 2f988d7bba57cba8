package io.identityledger.app.command;

import io.identityledger.app.caller.Caller;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.WorkingDirectory;
import io.identityledger.projections.version.Ref;
import java.time.Instant;
import java.util.UUID;

/** A caller is admitted before the lock is taken. This checks, under it, that they have not lost a right meanwhile. */
final class Standing {
    private Standing() {}

    static void require(Caller caller, WorkingDirectory directory, Instant now) {
        UUID id = caller.actor().id();
        if (id == null || caller.tenant() == null) {
            return;
        }
        UserId user = caller.user();
        boolean stands = user == null
                ? directory
                        .find(Tables.API_KEYS, new Ref.ById(id))
                        .filter(key -> key.state().isInForceAt(now))
                        .isPresent()
                : directory
                        .users()
                        .find(user)
                        .filter(found -> found.enablement().isInForceAt(now))
                        .isPresent();
        if (!stands || !directory.tenant().active()) {
            throw Caller.unauthenticated();
        }
        for (BuiltInRole role : BuiltInRole.values()) {
            if (user != null
                    && caller.scopes().contains(role.scope())
                    && directory
                            .find(Tables.ASSIGNMENTS, Ref.to(role.assignmentTo(user, caller.tenant())))
                            .filter(link -> link.state().window().contains(now))
                            .isEmpty()) {
                throw caller.lacking("a role that has just been lost");
            }
        }
    }
}
