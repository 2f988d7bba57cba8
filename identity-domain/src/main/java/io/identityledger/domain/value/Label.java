package io.identityledger.domain.value;

import io.identityledger.domain.validation.Refusal;

/** Text that identifies something: stored as typed, trimmed, and compared by its {@link #key()}. */
public abstract class Label extends Text {

    /** Normalisation can expand one character into eighteen, and a key must fit in an index entry. */
    private static final int KEY_LIMIT = 600;

    protected Label(String value) {
        super(value);
    }

    protected static String label(String text) {
        String label = line(trimmed(text));
        if (filled(Folding.key(label)).length() > KEY_LIMIT) {
            throw Refusal.invalid("text.too-long", "Must be at most " + KEY_LIMIT + " characters once normalised");
        }
        return label;
    }

    public final String key() {
        return Folding.key(value());
    }
}
