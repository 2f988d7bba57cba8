package io.identityledger.app.engine.cache;

import io.identityledger.app.platform.json.JsonWeight;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.domain.role.Role;
import io.identityledger.projections.access.AccessGraph;
import io.identityledger.projections.access.RolePermissions;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Roughly how much heap a cache's entry takes, in bytes. */
final class CacheWeight {
    private static final int ENTRY_BYTES = 600;
    private static final int EDGE_BYTES = 500;
    private static final int ITEM_BYTES = 150;

    private CacheWeight() {}

    public static int of(Object value) {
        return (int) Math.min(Integer.MAX_VALUE, ENTRY_BYTES + content(value));
    }

    private static long content(Object value) {
        if (value instanceof Optional<?> found) {
            return found.map(CacheWeight::content).orElse(0L);
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return content(entry.getValue());
        }
        if (value instanceof Map<?, ?> map) {
            return (long) ITEM_BYTES * map.size();
        }
        if (value instanceof List<?> items) {
            return items.stream().mapToLong(item -> ITEM_BYTES + content(item)).sum();
        }
        if (value instanceof RolePermissions.Grant grant) {
            return ITEM_BYTES + 2 * grant.permission().characters();
        }
        if (value instanceof IdentityProvider provider) {
            return 2 * JsonWeight.of(provider);
        }
        if (value instanceof AccessGraph graph) {
            return (long) EDGE_BYTES * graph.size();
        }
        if (value instanceof Version<?> version && version.state() instanceof Role role) {
            // Each short id is three objects.
            return 2 * JsonWeight.of(role)
                    + role.allows().stream()
                            .mapToLong(permission ->
                                    ITEM_BYTES + 60L * permission.listedIds().size())
                            .sum();
        }
        return value instanceof Version<?> version ? 2 * JsonWeight.of(version.state()) : 0;
    }
}
