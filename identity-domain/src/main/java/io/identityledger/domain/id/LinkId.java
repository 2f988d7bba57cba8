package io.identityledger.domain.id;

import java.util.UUID;

/** The id of a membership or role assignment. It follows from the pair, so a pair can have only one. */
public record LinkId(UUID value) implements Id {

    public static LinkId of(Id container, Member member) {
        return new LinkId(Ids.derived(container, member.id().toString()));
    }
}
