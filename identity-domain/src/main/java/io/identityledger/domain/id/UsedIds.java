package io.identityledger.domain.id;

import io.identityledger.domain.validation.Rule;

/** Knows every id that the tenant's log has ever held. */
public interface UsedIds {

    boolean contains(Id id);

    default Rule<Id> mustBeNew() {
        return Rule.<Id>conflict("id.taken", "This id has been used before", this::contains)
                .at("id");
    }
}
