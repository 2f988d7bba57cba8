package io.identityledger.domain.id;

import java.util.UUID;

public record TenantId(UUID value) implements Id {

    /** The reserved log for what belongs to no tenant. */
    public static final TenantId SYSTEM = new TenantId(new UUID(0, 0));
}
