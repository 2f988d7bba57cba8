package io.identityledger.domain.apikey;

import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.credential.SecretDigest;
import io.identityledger.domain.id.ApiKeyId;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.value.Name;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ApiKey(
        ApiKeyId id,
        Name name,
        List<Scope> scopes,
        @Nullable Instant until,
        @Nullable SecretDigest token,
        boolean exists)
        implements Entity {
    public boolean isInForceAt(Instant instant) {
        return exists && (until == null || instant.isBefore(until));
    }
}
