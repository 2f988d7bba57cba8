package io.identityledger.domain.group;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

public sealed interface GroupCommand extends Command {

    record CreateGroup(
            GroupId id,
            Name name,
            @Nullable ExternalId externalId,
            @Nullable Prose description) implements GroupCommand {}

    record ChangeGroup(
            GroupId id,
            Name name,
            @Nullable ExternalId externalId,
            @Nullable Prose description) implements GroupCommand {}

    record DeleteGroup(GroupId id) implements GroupCommand {}

    /** Brings a deleted group back, and with it its members and roles. */
    record RestoreGroup(GroupId id) implements GroupCommand {}
}
