package io.identityledger.domain.credential;

import org.jspecify.annotations.Nullable;

/**
 * A password that has been hashed before any lock was taken.
 *
 * @param text absent if only the hash is known, as when it was imported or scheduled
 */
public record NewPassword(@Nullable Password text, PasswordHash hash) {}
