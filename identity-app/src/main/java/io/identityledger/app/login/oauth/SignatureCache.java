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

    private record Key(TenantId tenant, String tokenDigest) {}

    /** @param setupHash of the head at which it was checked, which a rotation of the keys changes */
    record Verified(AccessTokenClaims claims, String setupHash) {
        boolean holdsIn(CurrentTenant tenant) {
            return setupHash.equals(tenant.head().setupHash());
        }
    }

    private final Cache<Key, Verified> verified;
    private final SigningKeys keys;

    SignatureCache(SigningKeys keys, CacheBudget budget) {
        this.verified = budget.<Key, Verified>share(16, entry -> ENTRY_BYTES)
                .expireAfterWrite(Duration.ofMinutes(5))
                .build();
        this.keys = keys;
    }

    /** The claims of an access token that the tenant has signed, however old it is. */
    Optional<AccessTokenClaims> verify(CurrentTenant tenant, String token) {
        return lastVerified(tenant.id(), token)
                .filter(last -> last.holdsIn(tenant))
                .map(Verified::claims)
                .or(() -> check(tenant, token));
    }

    Optional<Verified> lastVerified(TenantId tenant, String token) {
        return Optional.ofNullable(verified.getIfPresent(new Key(tenant, Digests.of(token))));
    }

    private Optional<AccessTokenClaims> check(CurrentTenant tenant, String token) {
        Optional<AccessTokenClaims> claims = keys.of(tenant).verify(token).flatMap(AccessTokenClaims::of);
        claims.ifPresent(found -> verified.put(
                new Key(tenant.id(), Digests.of(token)),
                new Verified(found, tenant.head().setupHash())));
        return claims;
    }
}
