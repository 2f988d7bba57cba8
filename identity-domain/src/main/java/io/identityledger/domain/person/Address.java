package io.identityledger.domain.person;

import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

public record Address(
        @Nullable Prose formatted,
        @Nullable Prose streetAddress,
        @Nullable Line locality,
        @Nullable Line region,
        @Nullable Line postalCode,
        @Nullable Line country,
        @Nullable Line type,
        @Nullable Boolean primary)
        implements Contact {}
