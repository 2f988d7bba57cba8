package io.identityledger.domain.id;

import java.util.UUID;

public record RestoreId(UUID value) implements Id {}
