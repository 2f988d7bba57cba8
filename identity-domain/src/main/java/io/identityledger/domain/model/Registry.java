package io.identityledger.domain.model;

import io.identityledger.domain.id.Id;
import io.identityledger.domain.validation.Rule;
import java.util.Optional;

/** The existing entities of one kind, as the command being decided sees them. */
public interface Registry<S extends Named> {

    Optional<S> find(Id id);

    Optional<S> named(String key);

    default boolean isNameTakenFrom(S candidate) {
        return named(candidate.nameKey())
                .filter(owner -> !owner.id().equals(candidate.id()))
                .isPresent();
    }

    default Rule<S> uniqueName(String noun) {
        return Rule.<S>conflict(noun + ".name-taken", "Another " + noun + " has this name", this::isNameTakenFrom)
                .at("name");
    }
}
