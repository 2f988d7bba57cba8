package io.identityledger.domain.user;

import io.identityledger.domain.value.Label;

/** With the tenant's id, a user's natural key. It is personal data, so nothing is stored under it. */
public final class Username extends Label {

    private Username(String value) {
        super(value);
    }

    public static Username of(String text) {
        return new Username(label(text));
    }
}
