package io.identityledger.domain.role;

import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;

/** @param supportsNesting whether groups may hold it */
public record Role(RoleId id, Name name, @Nullable Prose description, boolean supportsNesting, boolean exists)
        implements Named {

    @Override
    public String nameKey() {
        return name.key();
    }
}
