package io.identityledger.domain.id;

import io.identityledger.domain.value.Value;
import java.util.UUID;

/** A typed UUID. It is assigned before a command is sent, and never used for anything else afterwards. */
public interface Id extends Value<UUID> {}
