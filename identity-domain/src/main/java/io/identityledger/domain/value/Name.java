package io.identityledger.domain.value;

/** The name of a tenant, group or role. */
public final class Name extends Label {

    private Name(String value) {
        super(value);
    }

    public static Name of(String text) {
        return new Name(label(text));
    }
}
