package io.identityledger.domain.credential;

import io.identityledger.domain.value.Value;

/** The SHA-256 of a random secret, by which the secret is recognised without being kept. */
public record SecretDigest(String value) implements Value<String> {}
