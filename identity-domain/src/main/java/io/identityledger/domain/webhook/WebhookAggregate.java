package io.identityledger.domain.webhook;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.webhook.WebhookCommand.ChangeWebhook;
import io.identityledger.domain.webhook.WebhookCommand.CreateWebhook;
import io.identityledger.domain.webhook.WebhookCommand.DeleteWebhook;
import io.identityledger.domain.webhook.WebhookEvent.WebhookChanged;
import io.identityledger.domain.webhook.WebhookEvent.WebhookCreated;
import io.identityledger.domain.webhook.WebhookEvent.WebhookDeleted;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class WebhookAggregate extends Aggregate<Webhook> {
    WebhookAggregate() {
        super("webhook");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(CreateWebhook command) {
        apply(new WebhookCreated(command.id(), command.origin(), command.feed(), command.types()));
    }

    @CommandHandler
    void handle(ChangeWebhook command) {
        var changed = new WebhookChanged(
                command.id(), command.origin(), command.types(), command.paused(), command.alsoChanged());
        if (!changed.applyTo(current()).equals(current())
                || !command.alsoChanged().isEmpty()) {
            apply(changed);
        }
    }

    @CommandHandler
    void handle(DeleteWebhook command) {
        applyIfNew(new WebhookDeleted(command.id()));
    }
}
