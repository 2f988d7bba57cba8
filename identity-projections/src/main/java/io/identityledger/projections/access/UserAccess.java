package io.identityledger.projections.access;

import io.identityledger.domain.id.UserId;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.user.User;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.QueryCache;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one user belongs to and holds at one instant. */
public record UserAccess(Tenant tenant, User user, AccessGraph graph, Instant instant) {

    /** Why a user does not hold a role. */
    public enum Denial {
        TENANT_INACTIVE,
        USER_DISABLED,
        /** A path exists, but one of its links is not in force. */
        OUTSIDE_WINDOW,
        NOT_ASSIGNED
    }

    public static UserAccess of(Snapshot snapshot, Tenant tenant, User user) {
        AccessGraph graph = snapshot.cache()
                .recall(
                        List.of(AccessGraph.class, user.id(), unchangedSince(snapshot, user.id())),
                        () -> AccessGraph.above(snapshot, List.of(user.id().value())));
        return new UserAccess(tenant, user, graph, snapshot.instant());
    }

    /** A revision since which neither the user nor any path from them has changed. */
    public static long unchangedSince(Snapshot snapshot, UserId user) {
        return Math.max(snapshot.unchangedSince(user.value()), snapshot.unchangedSince(QueryCache.Topic.STRUCTURE));
    }

    /** Being disabled takes a user's roles away, but not their place in a group. */
    public Page<AccessPath> groups(Seek seek) {
        return seek.within(groups(), AccessPath::position);
    }

    public List<AccessPath> groups() {
        return paths().filter(path -> !path.last().toRole()).toList();
    }

    public Page<AccessPath> roles(Seek seek) {
        return seek.within(roles(), AccessPath::position);
    }

    public List<AccessPath> roles() {
        return bar().isPresent()
                ? List.of()
                : paths().filter(path -> path.last().toRole()).toList();
    }

    public Optional<AccessPath> pathTo(UUID role) {
        return bar().isPresent()
                ? Optional.empty()
                : Optional.ofNullable(
                                graph.pathsFrom(user.id().value(), instant).get(role))
                        .filter(path -> path.last().toRole());
    }

    /**
     * Tells of each of the user's paths when they stop having its role, or being in its group, by any path. It goes by
     * the windows as they stand, and gives null for access without an end.
     */
    public Function<AccessPath, @Nullable Instant> ends() {
        AccessEnds ends = new AccessEnds(graph, user.id().value());
        return path -> ends.of(path, instant, limit(user, path));
    }

    static @Nullable Instant limit(User user, AccessPath path) {
        return path.last().toRole() ? user.enablement().until() : null;
    }

    /** For a role to which there is no {@linkplain #pathTo path}. */
    public Denial denial(UUID role) {
        return bar().orElseGet(
                        () -> graph.connects(user.id().value(), role) ? Denial.OUTSIDE_WINDOW : Denial.NOT_ASSIGNED);
    }

    /** Why the user holds no role at all, if that is so. */
    public Optional<Denial> bar() {
        if (!tenant.active()) {
            return Optional.of(Denial.TENANT_INACTIVE);
        }
        return user.enablement().isInForceAt(instant) ? Optional.empty() : Optional.of(Denial.USER_DISABLED);
    }

    private Stream<AccessPath> paths() {
        return graph.pathsFrom(user.id().value(), instant).values().stream();
    }
}
