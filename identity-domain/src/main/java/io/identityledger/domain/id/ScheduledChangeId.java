package io.identityledger.domain.id;

import java.util.UUID;

public record ScheduledChangeId(UUID value) implements Id {}
