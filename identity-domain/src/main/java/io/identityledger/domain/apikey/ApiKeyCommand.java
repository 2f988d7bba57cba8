package io.identityledger.domain.apikey;

import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.credential.SecretDigest;
import io.identityledger.domain.id.ApiKeyId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.value.Name;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface ApiKeyCommand extends Command {
    record IssueApiKey(
            ApiKeyId id,
            Name name,
            List<Scope> scopes,
            @Nullable Instant until,
            SecretDigest token) implements ApiKeyCommand {}

    record RevokeApiKey(ApiKeyId id) implements ApiKeyCommand {}
}
