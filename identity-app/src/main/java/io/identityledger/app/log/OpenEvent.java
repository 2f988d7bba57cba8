package io.identityledger.app.log;

import io.identityledger.domain.model.Event;
import java.time.Instant;
import io.identityledger.app.json.Json;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;
import io.identityledger.projections.version.Recorded;
import io.identityledger.app.json.Shape;
import io.identityledger.domain.model.Withheld;

/** A stored event's data in the present schema version, with the personal values that may be seen. */
public record OpenEvent(Class<?> type, ObjectNode data, List<Withheld> withheld) {

    public static OpenEvent of(Event<?> event) {
        return new OpenEvent(event.getClass(), Json.tree(event), List.of());
    }

    public Event<?> event() {
        return (Event<?>) Json.read(data, type);
    }

    public Recorded at(long revision, Instant effectiveAt) {
        return new Recorded(revision, effectiveAt, event(), withoutSecrets().withheld);
    }

    public OpenEvent withoutSecrets() {
        List<String> secrets = Shape.of(type).fields().stream().filter(Shape.Field::isSecret).map(Shape.Field::name).toList();
        return secrets.isEmpty() ? this : new OpenEvent(type, data.deepCopy().remove(secrets), withheld.stream().filter(value -> !secrets.contains(value.field())).toList());
    }
}
