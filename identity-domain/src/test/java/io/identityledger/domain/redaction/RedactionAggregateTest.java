package io.identityledger.domain.redaction;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.Samples;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.RedactionId;
import io.identityledger.domain.model.Place;
import io.identityledger.domain.redaction.RedactionCommand.ImposeRedaction;
import io.identityledger.domain.redaction.RedactionCommand.LiftRedaction;
import io.identityledger.domain.redaction.RedactionEvent.RedactionImposed;
import io.identityledger.domain.redaction.RedactionEvent.RedactionLifted;
import java.util.List;
import org.junit.jupiter.api.Test;

class RedactionAggregateTest {
    private static final RedactionId ID = new RedactionId(Ids.next());
    private static final RedactionImposed IMPOSED =
            new RedactionImposed(ID, Samples.ADA, null, Samples.NOW, List.of(new Place(2, 0, "name")));

    private final Fixture none = new Fixture(RedactionAggregate.class);

    @Test
    void aRedactionNamesWhatItHidesAndIsLiftedOnce() {
        none.when(new ImposeRedaction(ID, Samples.ADA, null, Samples.NOW, IMPOSED.values()))
                .expectEvents(IMPOSED);
        none.given(IMPOSED).when(new LiftRedaction(ID)).expectEvents(new RedactionLifted(ID, Samples.ADA));
        none.given(IMPOSED, new RedactionLifted(ID, Samples.ADA))
                .when(new LiftRedaction(ID))
                .expectNotFound("redaction");
    }
}
