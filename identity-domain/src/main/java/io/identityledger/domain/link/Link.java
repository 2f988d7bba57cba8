package io.identityledger.domain.link;

import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.value.Window;

/** Puts a member in a group or a role for a window. It counts only while both its ends exist. */
public sealed interface Link extends Entity permits Membership, RoleAssignment {

    /** The group or role. */
    Id container();

    Member member();

    Window window();

    @Override
    default LinkId id() {
        return LinkId.of(container(), member());
    }
}
