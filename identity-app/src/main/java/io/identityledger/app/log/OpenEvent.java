package io.identityledger.app.log;

import io.identityledger.app.json.Json;
import io.identityledger.app.json.Shape;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.Withheld;
import io.identityledger.projections.version.Recorded;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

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

    /** The data as answers and feeds show it. */
    public ObjectNode shown() {
        OpenEvent open = withoutSecrets();
        return open.withheld.isEmpty() ? open.data : open.data.deepCopy().set("withheld", Json.node(open.withheld));
    }

    private OpenEvent withoutSecrets() {
        List<String> secrets = Shape.of(type).fields().stream()
                .filter(Shape.Field::isSecret)
                .map(Shape.Field::name)
                .toList();
        return secrets.isEmpty()
                ? this
                : new OpenEvent(
                        type,
                        data.deepCopy().remove(secrets),
                        withheld.stream()
                                .filter(value -> !secrets.contains(value.field()))
                                .toList());
    }
}
