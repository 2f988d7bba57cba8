package io.identityledger.app.engine.log.chain;

import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.model.Withheld;
import io.identityledger.projections.version.RecordedEvent;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** A stored event's data in the present schema version, with the personal values that may be seen. */
public record UnsealedEvent(Class<?> type, ObjectNode data, List<Withheld> withheld) {
    public static UnsealedEvent of(Event<?> event) {
        return new UnsealedEvent(event.getClass(), Json.tree(event), List.of());
    }

    /** The name under which callers know the event's type. */
    public static String publishedType(String storedName) {
        return "identity." + storedName + ".v1";
    }

    /** Undoes {@link #publishedType}, and leaves a stored name as it is. */
    public static String storedName(String type) {
        return type.replaceFirst("^identity\\.", "").replaceFirst("\\.v1$", "");
    }

    public String publishedType() {
        return publishedType(EventTypes.of(type).value());
    }

    public Event<?> event() {
        return (Event<?>) Json.read(data, type);
    }

    public RecordedEvent at(long revision, Instant effectiveAt) {
        return new RecordedEvent(revision, effectiveAt, event(), withheldInTheOpen());
    }

    /** The data as answers and feeds show it, which must not be altered. */
    public ObjectNode shown() {
        List<String> secrets = secrets();
        List<Withheld> absent = withheldInTheOpen();
        ObjectNode shown = secrets.isEmpty() && absent.isEmpty() ? data : data.deepCopy();
        secrets.forEach(path -> SealedDocument.remove(shown, path));
        return absent.isEmpty() ? shown : shown.set("withheld", Json.node(absent));
    }

    /** A secret is never shown, so nobody is told that one is gone. */
    public List<Withheld> withheldInTheOpen() {
        List<String> secrets = withheld.isEmpty() ? List.of() : secrets();
        return withheld.stream()
                .filter(value -> !secrets.contains(value.field()))
                .toList();
    }

    private List<String> secrets() {
        return PersonalField.in(type, data).stream()
                .filter(PersonalField::secret)
                .map(PersonalField::path)
                .toList();
    }
}
