package io.identityledger.domain.id;

import java.util.UUID;

public record RoleId(UUID value) implements Id {}
