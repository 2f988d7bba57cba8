package io.identityledger.domain.model;

/** Says why a personal value is absent. */
public record Withheld(String field, Cause cause) {

    public enum Cause {
        ERASED,
        EXPUNGED,
        REDACTED,
        /** A password hash that a newer one took the place of. */
        REPLACED,
        /** Gone without a recorded cause: someone has changed the database directly. */
        MISSING
    }
}
