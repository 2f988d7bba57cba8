package io.identityledger.app.query;

import io.identityledger.domain.tenant.Tenant;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.time.Instant;

/**
 * A tenant's directory at the moment asked about.
 *
 * @param forecast whether that moment is still to come
 */
public record View(Snapshot snapshot, Version<Tenant> tenant, Present present, boolean forecast) {

    public Moment moment() {
        return snapshot.moment();
    }

    public Instant instant() {
        return snapshot.instant();
    }
}
