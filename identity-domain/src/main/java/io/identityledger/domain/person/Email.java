package io.identityledger.domain.person;

import io.identityledger.domain.value.Line;
import org.jspecify.annotations.Nullable;

public record Email(
        EmailAddress value,
        @Nullable Line display,
        @Nullable Line type,
        @Nullable Boolean primary) implements Contact {}
