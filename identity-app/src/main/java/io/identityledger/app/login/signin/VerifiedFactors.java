package io.identityledger.app.login.signin;

import io.identityledger.app.login.session.Authentication;
import io.identityledger.domain.id.UserId;

/** Someone who has shown one factor or more. Only {@link FactorVerifier} makes these. */
public final class VerifiedFactors {
    private final UserId user;
    private final Authentication proof;
    private final SignInAttempt attempt;

    VerifiedFactors(UserId user, Authentication proof, SignInAttempt attempt) {
        this.user = user;
        this.proof = proof;
        this.attempt = attempt;
    }

    UserId user() {
        return user;
    }

    Authentication proof() {
        return proof;
    }

    SignInAttempt attempt() {
        return attempt;
    }

    VerifiedFactors and(String secondFactor) {
        return new VerifiedFactors(user, proof.and(secondFactor), attempt);
    }
}
