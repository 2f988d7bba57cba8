package io.identityledger.domain.apikey;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.Samples;
import io.identityledger.domain.apikey.ApiKeyCommand.IssueApiKey;
import io.identityledger.domain.apikey.ApiKeyCommand.RevokeApiKey;
import io.identityledger.domain.apikey.ApiKeyEvent.ApiKeyIssued;
import io.identityledger.domain.apikey.ApiKeyEvent.ApiKeyRevoked;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.credential.SecretDigest;
import io.identityledger.domain.id.ApiKeyId;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Name;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiKeyAggregateTest {
    private static final ApiKeyId ID = new ApiKeyId(Ids.next());
    private static final Name NAME = Name.of("HR");
    private static final SecretDigest TOKEN = new SecretDigest("digest");
    private static final ApiKeyIssued ISSUED =
            new ApiKeyIssued(ID, NAME, List.of(Scope.READ, Scope.EVENTS), Samples.LATER, TOKEN);

    private final Fixture keys = new Fixture(ApiKeyAggregate.class);

    @Test
    void scopesAreRecordedOnceEachInOrder() {
        keys.when(new IssueApiKey(ID, NAME, List.of(Scope.EVENTS, Scope.READ, Scope.EVENTS), Samples.LATER, TOKEN))
                .expectEvents(ISSUED);
    }

    @Test
    void aKeyThatCouldDoNothingIsRefused() {
        keys.when(new IssueApiKey(ID, NAME, List.of(), Samples.NOW, TOKEN))
                .expectRefusal(Refusal.Kind.INVALID, "api-key.no-scope at scopes", "time.past at until");
    }

    @Test
    void aKeyIsRevokedOnce() {
        keys.given(ISSUED).when(new RevokeApiKey(ID)).expectEvents(new ApiKeyRevoked(ID));
        keys.given(ISSUED, new ApiKeyRevoked(ID)).when(new RevokeApiKey(ID)).expectNoEvents();
    }
}
