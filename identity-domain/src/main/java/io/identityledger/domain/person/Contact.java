package io.identityledger.domain.person;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of several emails, phone numbers or addresses. */
public interface Contact {
    @Nullable
    Boolean primary();

    /** The primary one, or else the first. */
    static <C extends Contact> Optional<C> main(@Nullable List<C> contacts) {
        return Stream.ofNullable(contacts)
                .flatMap(List::stream)
                .min(Comparator.comparing(contact -> !Boolean.TRUE.equals(contact.primary())));
    }
}
