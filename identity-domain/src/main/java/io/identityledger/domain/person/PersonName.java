package io.identityledger.domain.person;

import io.identityledger.domain.value.Line;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every part is optional: many people have one name. */
public record PersonName(
        @Nullable Line formatted,
        @Nullable Line honorificPrefix,
        @Nullable Line givenName,
        @Nullable Line middleName,
        @Nullable Line familyName,
        @Nullable Line honorificSuffix) {

    static final PersonName NONE = new PersonName(null, null, null, null, null, null);

    /** The given, middle and family names that are present, in that order. */
    public String spelledOut() {
        return Stream.of(givenName, middleName, familyName)
                .filter(Objects::nonNull)
                .map(Line::value)
                .collect(Collectors.joining(" "));
    }
}
