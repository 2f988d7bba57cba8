package io.identityledger.app.login.oauth;

import com.github.benmanes.caffeine.cache.Cache;
import io.identityledger.app.engine.query.CurrentTenant;
import io.identityledger.app.login.signing.SigningKeys;
import io.identityledger.app.platform.capacity.CacheBudget;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.domain.id.TenantId;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks an access token's signature once for each set of keys, since an API brings the same token back with every call. */
@Component
final class SignatureCache {
    private static final int ENTRY_BYTES = 1200;

    /** A rotation of the keys changes the head's {@code setupHash}. */
    private record Key(TenantId tenant, String setupHash, String tokenDigest) {}

    private final Cache<Key, AccessTokenClaims> verified;
    private final SigningKeys keys;

    SignatureCache(SigningKeys keys, CacheBudget budget) {
        this.verified = budget.<Key, AccessTokenClaims>share(16, claims -> ENTRY_BYTES)
                .expireAfterWrite(Duration.ofMinutes(5))
                .build();
        this.keys = keys;
    }

    /** The claims of an access token that the tenant has signed, however old it is. */
    Optional<AccessTokenClaims> verify(CurrentTenant tenant, String token) {
        Key key = new Key(tenant.id(), tenant.head().setupHash(), Digests.of(token));
        return Optional.ofNullable(verified.getIfPresent(key)).or(() -> {
            Optional<AccessTokenClaims> claims = keys.of(tenant).verify(token).flatMap(AccessTokenClaims::of);
            claims.ifPresent(found -> verified.put(key, found));
            return claims;
        });
    }
}
