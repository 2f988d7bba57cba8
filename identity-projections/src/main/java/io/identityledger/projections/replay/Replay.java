package io.identityledger.projections.replay;

import static java.util.Objects.requireNonNull;

import io.identityledger.domain.group.Group;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.link.AssignmentEvent;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.MembershipEvent;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.role.Role;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.user.User;
import io.identityledger.domain.value.Name;
import io.identityledger.projections.access.AccessGraph;
import io.identityledger.projections.access.Edge;
import io.identityledger.projections.access.UserAccess;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.RecordedEvent;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;

public final class Replay {
    private final Map<UUID, Version<?>> versions = new TreeMap<>(Ids.ORDER);
    private final Map<UUID, Long> linkOrigins = new HashMap<>();
    private long revision;

    public void add(RecordedEvent recorded) {
        versions.compute(
                recorded.event().subject().value(),
                (id, before) -> Tables.following(recorded.event()).after(before, recorded));
        revision = recorded.revision();
        if (recorded.event() instanceof MembershipEvent.MemberAdded
                || recorded.event() instanceof AssignmentEvent.RoleGranted) {
            linkOrigins.put(recorded.event().subject().value(), revision);
        }
    }

    public long revision() {
        return revision;
    }

    @SuppressWarnings("unchecked") // The state's class has just been checked.
    public <S extends Entity> List<Version<S>> existing(Class<S> type) {
        return versions.values().stream()
                .filter(version ->
                        type.isInstance(version.state()) && version.state().exists())
                .map(version -> (Version<S>) version)
                .toList();
    }

    /** The links whose two ends exist, whatever their windows. */
    public <L extends Link> List<Version<L>> links(Class<L> type) {
        return existing(type).stream()
                .filter(link -> exists(link.state().container())
                        && exists(link.state().member().typedId()))
                .toList();
    }

    public Function<User, UserAccess> accessAt(Instant instant) {
        Tenant tenant = existing(Tenant.class).get(0).state();
        AccessGraph graph =
                new AccessGraph(links(Link.class).stream().map(this::edge).toList());
        return user -> new UserAccess(tenant, user, graph, instant);
    }

    private Edge edge(Version<Link> version) {
        Link link = version.state();
        Entity container =
                requireNonNull(versions.get(link.container().value())).state();
        Name name = container instanceof Role role ? role.name() : ((Group) container).name();
        return new Edge(
                link.member().id(),
                link.container().value(),
                container instanceof Role,
                name.value(),
                link.window(),
                requireNonNull(linkOrigins.get(version.id())));
    }

    private boolean exists(Id id) {
        Version<?> version = versions.get(id.value());
        return version != null && version.state().exists();
    }
}
