package io.identityledger.domain.role;

import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

public sealed interface RoleCommand extends Command {

    record CreateRole(RoleId id, Name name, @Nullable Prose description, boolean supportsNesting)
            implements RoleCommand {}

    record ChangeRole(RoleId id, Name name, @Nullable Prose description, boolean supportsNesting)
            implements RoleCommand {}

    record DeleteRole(RoleId id) implements RoleCommand {}

    /** Brings a deleted role back, and with it its assignments. */
    record RestoreRole(RoleId id) implements RoleCommand {}
}
