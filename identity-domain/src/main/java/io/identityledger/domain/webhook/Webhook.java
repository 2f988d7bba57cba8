package io.identityledger.domain.webhook;

import io.identityledger.domain.id.WebhookId;
import io.identityledger.domain.model.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param origin the scheme, host and port alone, since the rest of a URL often holds a secret
 * @param types absent for all
 */
public record Webhook(
        WebhookId id, String origin, Feed feed, @Nullable List<String> types, boolean paused, boolean exists)
        implements Entity {}
