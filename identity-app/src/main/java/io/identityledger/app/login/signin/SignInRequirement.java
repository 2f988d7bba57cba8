package io.identityledger.app.login.signin;

import io.identityledger.app.login.session.Session;
import java.time.Duration;
import java.time.Instant;

/**
 * What a page asks of a session, beyond the tenant's policy.
 *
 * @param notBefore the earliest first factor that will do
 */
public record SignInRequirement(Instant notBefore, SignInRequirement.SecondFactor secondFactor) {
    public static final SignInRequirement NONE = new SignInRequirement(Instant.MIN, SecondFactor.BY_POLICY);
    private static final Duration RECENT = Duration.ofMinutes(5);

    public enum SecondFactor {
        BY_POLICY,
        IF_ENROLLED,
        ALWAYS
    }

    /** For whatever would let a stolen session make itself permanent. */
    public static SignInRequirement recent(Instant now) {
        return new SignInRequirement(now.minus(RECENT), SecondFactor.IF_ENROLLED);
    }

    boolean isInTime(Session session) {
        return !session.authentication().at().isBefore(notBefore);
    }
}
