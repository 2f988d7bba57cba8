package io.identityledger.app.tenant;

import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

record NewTenant(
        @Nullable TenantId id,
        Name name,
        @Nullable Prose description,
        @Nullable ZoneId timeZone,
        @Nullable Boolean allowUsernameChange) {
    TenantFields fields() {
        return new TenantFields(name, description, timeZone, allowUsernameChange);
    }
}
