package io.identityledger.domain.id;

import java.util.UUID;

/** A user or a group, as what belongs to a group or holds a role. */
public record Member(Type type, UUID id) {

    public enum Type {
        USER,
        GROUP
    }

    public static Member of(UserId user) {
        return new Member(Type.USER, user.value());
    }

    public static Member of(GroupId group) {
        return new Member(Type.GROUP, group.value());
    }

    public boolean isGroup() {
        return type == Type.GROUP;
    }

    public Id typedId() {
        return isGroup() ? new GroupId(id) : new UserId(id);
    }
}
