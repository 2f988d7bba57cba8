package io.identityledger.app.login.oauth;

import io.identityledger.app.engine.query.CurrentTenant;
import io.identityledger.app.engine.query.DirectoryView;
import java.time.Instant;

/** An access token's family and its tenant as it stands, which came from one query where they would otherwise take two. */
public final class TokenReading {
    private final CurrentTenant tenant;
    private final String token;
    private final SignatureCache.Verified signature;
    private final TokenFamily family;
    private final Instant at;

    TokenReading(
            CurrentTenant tenant, String token, SignatureCache.Verified signature, TokenFamily family, Instant at) {
        this.tenant = tenant;
        this.token = token;
        this.signature = signature;
        this.family = family;
        this.at = at;
    }

    public CurrentTenant tenant() {
        return tenant;
    }

    /** Whether it is what looking the token up for this view would give. */
    boolean standsFor(String given, DirectoryView view) {
        return token.equals(given) && at.equals(view.instant()) && signature.holdsIn(view.currentTenant());
    }

    AccessTokenClaims claims() {
        return signature.claims();
    }

    TokenFamily family() {
        return family;
    }
}
