package io.identityledger.domain.apikey;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.apikey.ApiKeyCommand.IssueApiKey;
import io.identityledger.domain.apikey.ApiKeyCommand.RevokeApiKey;
import io.identityledger.domain.apikey.ApiKeyEvent.ApiKeyIssued;
import io.identityledger.domain.apikey.ApiKeyEvent.ApiKeyRevoked;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Rule;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class ApiKeyAggregate extends Aggregate<ApiKey> {
    private static final Rule<ApiKey> HAS_A_SCOPE = Rule.error(
            "api-key.no-scope",
            "Must have at least one scope",
            key -> key.scopes().isEmpty());

    ApiKeyAggregate() {
        super("api key");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(IssueApiKey command, Instant now) {
        var issued = new ApiKeyIssued(
                command.id(),
                command.name(),
                command.scopes().stream().distinct().sorted().toList(),
                command.until(),
                command.token());
        Rule<ApiKey> unexpired = Rule.error("time.past", "Must be in the future", key -> !key.isInForceAt(now));
        Notification.check(issued.state(), HAS_A_SCOPE.at("scopes").and(unexpired.at("until")))
                .orRefuse();
        apply(issued);
    }

    @CommandHandler
    void handle(RevokeApiKey command) {
        applyIfNew(new ApiKeyRevoked(command.id()));
    }
}
