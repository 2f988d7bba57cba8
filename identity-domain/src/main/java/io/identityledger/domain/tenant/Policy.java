package io.identityledger.domain.tenant;

import java.time.ZoneId;

/**
 * A tenant's settings.
 *
 * @param timeZone applies to times that arrive without an offset
 */
public record Policy(ZoneId timeZone, boolean allowUsernameChange) {

    public static final Policy DEFAULT = new Policy(ZoneId.of("UTC"), false);
}
