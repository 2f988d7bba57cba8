package io.identityledger.app.security;

import io.identityledger.app.caller.Caller;
import io.identityledger.app.crypto.Digests;
import io.identityledger.app.settings.CannotStart;
import io.identityledger.app.settings.Settings;
import org.springframework.stereotype.Component;

/** Turns a token into a caller with the rights they have at this moment. */
@Component
public final class Authenticator {
    private static final int SHORTEST_OPERATOR_TOKEN = 8;

    private final String operatorDigest;

    Authenticator(Settings settings) {
        String token = settings.operatorToken();
        if (token.length() < SHORTEST_OPERATOR_TOKEN) {
            throw new CannotStart("The operator's token must have at least " + SHORTEST_OPERATOR_TOKEN + " characters");
        }
        operatorDigest = Digests.of(token);
    }

    public Caller authenticate(String token) {
        return Digests.same(Digests.of(token), operatorDigest) ? Caller.OPERATOR : Caller.NOBODY;
    }
}
