package io.identityledger.domain.tenant;

import io.identityledger.domain.credential.Password;
import io.identityledger.domain.validation.Rule;
import java.time.ZoneId;

/**
 * A tenant's settings.
 *
 * @param timeZone applies to times that arrive without an offset
 */
public record Policy(ZoneId timeZone, boolean allowUsernameChange, int minimumPasswordLength) {
    public static final Policy DEFAULT = new Policy(ZoneId.of("UTC"), false, Password.SHORTEST);

    static final Rule<Policy> SOUND = Rule.<Policy>error(
                    "number.range",
                    "Must be from " + Password.SHORTEST + " to " + Password.LONGEST,
                    policy -> policy.minimumPasswordLength < Password.SHORTEST
                            || policy.minimumPasswordLength > Password.LONGEST)
            .at("minimumPasswordLength");
}
