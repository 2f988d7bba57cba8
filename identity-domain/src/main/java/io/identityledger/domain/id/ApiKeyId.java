package io.identityledger.domain.id;

import java.util.UUID;

public record ApiKeyId(UUID value) implements Id {}
