package io.identityledger.domain.id;

import java.util.UUID;

public record RedactionId(UUID value) implements Id {}
