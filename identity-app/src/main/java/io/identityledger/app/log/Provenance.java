package io.identityledger.app.log;

import io.identityledger.app.caller.Actor;
import io.identityledger.domain.value.Attributes;
import org.jspecify.annotations.Nullable;
import io.identityledger.domain.value.Prose;

/** Who made a change, from where, and why. */
public record Provenance(Actor actor, Origin origin, @Nullable Prose reason, @Nullable Attributes context) {}
