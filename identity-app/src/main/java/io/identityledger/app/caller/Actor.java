package io.identityledger.app.caller;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who made a change, as the log records it. */
public record Actor(Type type, @Nullable UUID id) {

    public static final Actor OPERATOR = new Actor(Type.OPERATOR, null);

    public enum Type {
        OPERATOR,
        USER,
        API_KEY,
        /** Someone who has shown no credential. */
        ANONYMOUS
    }
}
