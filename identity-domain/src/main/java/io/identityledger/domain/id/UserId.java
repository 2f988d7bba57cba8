package io.identityledger.domain.id;

import java.util.UUID;

public record UserId(UUID value) implements Id {}
