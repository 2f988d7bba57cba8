package io.identityledger.domain.webhook;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.WebhookId;
import io.identityledger.domain.webhook.WebhookCommand.ChangeWebhook;
import io.identityledger.domain.webhook.WebhookCommand.CreateWebhook;
import io.identityledger.domain.webhook.WebhookCommand.DeleteWebhook;
import io.identityledger.domain.webhook.WebhookEvent.WebhookChanged;
import io.identityledger.domain.webhook.WebhookEvent.WebhookCreated;
import io.identityledger.domain.webhook.WebhookEvent.WebhookDeleted;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebhookAggregateTest {
    private static final WebhookId ID = new WebhookId(Ids.next());
    private static final String ORIGIN = "https://receiver.example";
    private static final WebhookCreated CREATED = new WebhookCreated(ID, ORIGIN, Feed.EVENTS, null);

    private final Fixture none = new Fixture(WebhookAggregate.class);

    @Test
    void aWebhookIsCreatedAndDeleted() {
        none.when(new CreateWebhook(ID, ORIGIN, Feed.EVENTS, null)).expectEvents(CREATED);
        none.given(CREATED).when(new DeleteWebhook(ID)).expectEvents(new WebhookDeleted(ID));
    }

    @Test
    void aChangeToWhatIsNotLoggedIsStillRecorded() {
        none.given(CREATED)
                .when(new ChangeWebhook(ID, ORIGIN, null, false, List.of()))
                .expectNoEvents();
        none.given(CREATED)
                .when(new ChangeWebhook(ID, ORIGIN, null, false, List.of("secret")))
                .expectEvents(new WebhookChanged(ID, ORIGIN, null, false, List.of("secret")));
    }
}
