package io.identityledger.domain.restore;

import io.identityledger.domain.id.RestoreId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Command;

public record RecordRestore(RestoreId id, TenantId tenantId, long revision, String hash) implements Command {}
