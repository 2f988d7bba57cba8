package io.identityledger.domain.tenant;

import io.identityledger.domain.model.Registry;

/** All tenants. This is the one thing a command sees beyond its own. */
public interface Tenants extends Registry<Tenant> {}
