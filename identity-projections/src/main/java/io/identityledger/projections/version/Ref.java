package io.identityledger.projections.version;

import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.value.Name;
import java.util.UUID;

/** How a caller points at something: by id, or by its name at the moment in question. */
public sealed interface Ref {

    record ById(UUID id) implements Ref {}

    record ByName(String key) implements Ref {}

    static Ref to(Id id) {
        return new ById(id.value());
    }

    /** Text shaped like a UUID is always an id, and {@code name:VALUE} is always a name. */
    static Ref parse(String text) {
        return Ids.parse(text)
                .<Ref>map(ById::new)
                .orElseGet(() -> new ByName(Name.of(text.startsWith("name:") ? text.substring("name:".length()) : text)
                        .key()));
    }
}
