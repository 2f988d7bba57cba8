package io.identityledger.domain.id;

import java.util.UUID;

public record WebhookId(UUID value) implements Id {}
