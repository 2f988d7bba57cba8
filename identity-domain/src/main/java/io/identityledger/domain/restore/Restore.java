package io.identityledger.domain.restore;

import io.identityledger.domain.id.RestoreId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Entity;

/** @param revision with the hash, the checkpoint at which the export ended */
public record Restore(RestoreId id, TenantId tenantId, long revision, String hash) implements Entity {
    @Override
    public boolean exists() {
        return true;
    }
}
