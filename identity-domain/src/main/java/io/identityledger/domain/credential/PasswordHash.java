package io.identityledger.domain.credential;

import io.identityledger.domain.value.Value;

/** A salted, slow hash of a password, as a PHC string such as {@code $argon2id$v=19$…}. */
public record PasswordHash(String value) implements Value<String> {
    @Override
    public String toString() {
        return "(a password hash)";
    }
}
