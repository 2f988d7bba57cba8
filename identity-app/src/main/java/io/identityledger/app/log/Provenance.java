package io.identityledger.app.log;

import io.identityledger.app.caller.Actor;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

/** Who made a change, from where, and why. */
public record Provenance(
        Actor actor,
        Origin origin,
        @Nullable Prose reason,
        @Nullable Attributes context) {}
