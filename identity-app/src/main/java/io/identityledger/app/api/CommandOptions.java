package io.identityledger.app.api;

import io.identityledger.app.log.Provenance;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

/** The query parameters of every command. */
public record CommandOptions(
        @Nullable Prose reason, @Nullable Attributes context) {
    public Provenance provenance(Request request) {
        return new Provenance(request.caller().actor(), request.origin(), reason, context);
    }
}
