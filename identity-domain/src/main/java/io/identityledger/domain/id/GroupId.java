package io.identityledger.domain.id;

import java.util.UUID;

public record GroupId(UUID value) implements Id {}
