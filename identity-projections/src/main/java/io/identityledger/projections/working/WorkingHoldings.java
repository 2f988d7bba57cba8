package io.identityledger.projections.working;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.ownership.Owned;
import io.identityledger.domain.separation.Exemption;
import io.identityledger.domain.separation.Holdings;
import io.identityledger.domain.separation.Hop;
import io.identityledger.domain.separation.Separation;
import io.identityledger.domain.separation.SeparationId;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Lookup;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Index;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.WorkingTable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The links that separations are judged on: the stored ones, overlaid with what the transaction has decided since. All that
 * lies above a member comes with one query.
 */
final class WorkingHoldings implements Holdings {
    private static final Index<Link> GROUPS_IN = WorkingRegistry.groupMembersByContainer();
    private static final Index<Exemption> BY_USER = Index.of(
            "user_id = key::uuid",
            exception -> List.of(exception.userId().value().toString()));

    /** A deletion's row covers no revision. */
    private static final String ABOVE = """
            WITH RECURSIVE up (id) AS (
                SELECT unnest(:members::uuid[])
                UNION
                SELECT m.container_id FROM up, memberships_of(:tenant, :revision, up.id) m),
            link AS MATERIALIZED (
                SELECT up.id AS member, l.* FROM up LEFT JOIN LATERAL (
                    SELECT container_id, false AS to_role, validity FROM memberships_of(:tenant, :revision, up.id)
                    UNION ALL
                    SELECT container_id, true, validity FROM assignments_of(:tenant, :revision, up.id)) l ON true)
            SELECT member, container_id, to_role, lower(validity), upper(validity), name, to_revision > from_revision AS counts
            FROM link LEFT JOIN LATERAL (
                (SELECT name, from_revision, to_revision FROM role_version
                 WHERE to_role AND tenant_id = :tenant AND id = container_id ORDER BY from_revision DESC LIMIT 1)
                UNION ALL
                (SELECT name, from_revision, to_revision FROM group_version
                 WHERE NOT to_role AND tenant_id = :tenant AND id = container_id ORDER BY from_revision DESC LIMIT 1)) container ON true
            """;

    private static final String USERS_IN = """
            (SELECT member_id FROM unnest(:%1$s::uuid[]) AS container (id), LATERAL (
                SELECT member_id FROM membership_version
                WHERE tenant_id = :tenant AND container_id = container.id AND NOT member_is_group AND superseded_at IS NULL
                  AND validity && :within::tstzrange
                UNION ALL
                SELECT member_id FROM assignment_version
                WHERE tenant_id = :tenant AND container_id = container.id AND NOT member_is_group AND superseded_at IS NULL
                  AND validity && :within::tstzrange
                OFFSET 0) link)
            """;

    private final WorkingDirectory directory;
    private final JdbcClient jdbc;
    private final TenantId tenant;
    private final Lookup<UUID, List<Hop>> stored = new Lookup<>(this::above, List::of);

    WorkingHoldings(WorkingDirectory directory, JdbcClient jdbc, TenantId tenant) {
        this.directory = directory;
        this.jdbc = jdbc;
        this.tenant = tenant;
    }

    @Override
    public List<Separation> separations() {
        return directory.allSeparations();
    }

    @Override
    public boolean isSeparatedName(String key) {
        List<RoleId> roles = separations().stream()
                .flatMap(separation -> separation.roles().stream())
                .toList();
        roles.forEach(role -> directory.expect(Tables.ROLES, role));
        return roles.stream()
                .flatMap(role -> directory.last(Tables.ROLES, role).stream())
                .anyMatch(role -> role.state().nameKey().equals(key));
    }

    @Override
    public List<Hop> linksOf(Id member) {
        Map<Id, Hop> hops = new LinkedHashMap<>();
        for (Hop hop : stored.get(member.value())) {
            boolean changed = directory
                    .table(Tables.containing(hop.container()))
                    .hasUnwritten(hop.container().value());
            hops.put(hop.container(), changed ? hop(hop.container(), hop.window()) : hop);
        }
        linkTables()
                .flatMap(table -> table
                        .unwritten(WorkingDirectory.BY_MEMBER, member.value().toString())
                        .stream())
                .forEach(link -> hops.compute(
                        link.container(),
                        (container, earlier) -> link.exists() ? hop(container, link.window()) : null));
        return List.copyOf(hops.values());
    }

    @Override
    public void expect(Collection<? extends Id> members) {
        members.forEach(member -> stored.expect(member.value()));
    }

    @Override
    public List<UserId> usersBelow(Id container) {
        return users(
                jdbc.sql(USERS_IN.formatted("below")).param("below", withGroupsBelow(Set.of(container), Window.ALWAYS)),
                Window.ALWAYS);
    }

    @Override
    public List<UserId> usersBelow(Id container, Set<RoleId> alsoReaching, Window within) {
        return users(
                jdbc.sql(USERS_IN.formatted("below") + " INTERSECT " + USERS_IN.formatted("others"))
                        .param("below", withGroupsBelow(Set.of(container), within))
                        .param("others", withGroupsBelow(alsoReaching, within)),
                within);
    }

    @Override
    public boolean exists(Id id) {
        return id instanceof UserId
                ? directory.existing(Tables.USERS, id).isPresent()
                : directory.existing(Tables.containing(id), id).isPresent();
    }

    @Override
    public Optional<Instant> exemptUntil(SeparationId separation, UserId user) {
        return directory.table(Tables.EXCEPTIONS).find(BY_USER, user.value().toString()).stream()
                .map(Version::state)
                .filter(exception -> exception.separationId().equals(separation))
                .map(Exemption::until)
                .max(Comparator.naturalOrder());
    }

    void forgetStored() {
        stored.clear();
    }

    private Hop hop(Id container, Window window) {
        Owned state = directory
                .last(Tables.containing(container), container)
                .orElseThrow()
                .state();
        return new Hop(container, state.name().value(), window, state.exists());
    }

    /** The query sees only stored links, so everyone with a newer one is added. */
    private List<UserId> users(JdbcClient.StatementSpec query, Window within) {
        Stream<UUID> newlyLinked = linkTables()
                .flatMap(table -> table.unwritten().stream())
                .map(Link::member)
                .filter(member -> !member.isGroup())
                .map(Member::id);
        return Stream.concat(
                        query
                                .param("tenant", tenant.value())
                                .param("within", Literals.of(within))
                                .query((row, index) -> row.getObject(1, UUID.class))
                                .list()
                                .stream(),
                        newlyLinked)
                .distinct()
                .map(UserId::new)
                .toList();
    }

    private String withGroupsBelow(Set<? extends Id> containers, Window within) {
        Set<String> all = new HashSet<>();
        List<String> level = containers.stream()
                .map(container -> container.value().toString())
                .toList();
        while (!level.isEmpty()) {
            all.addAll(level);
            List<String> parents = level;
            linkTables().forEach(table -> parents.forEach(parent -> table.expect(GROUPS_IN, parent)));
            level = linkTables()
                    .flatMap(table -> parents.stream().flatMap(parent -> table.find(GROUPS_IN, parent).stream()))
                    .filter(link -> link.state().window().overlaps(within))
                    .map(link -> link.state().member().id().toString())
                    .filter(group -> !all.contains(group))
                    .distinct()
                    .toList();
        }
        return Literals.of(all);
    }

    @SuppressWarnings("unchecked") // They are only read.
    private Stream<WorkingTable<Link>> linkTables() {
        return Stream.<Table<?>>of(Tables.MEMBERSHIPS, Tables.ASSIGNMENTS)
                .map(table -> (WorkingTable<Link>) directory.table(table));
    }

    private Map<UUID, List<Hop>> above(Set<UUID> members) {
        Map<UUID, List<Hop>> found = new HashMap<>();
        jdbc.sql(ABOVE)
                .param("tenant", tenant.value())
                .param("revision", Long.MAX_VALUE - 1)
                .param("members", Literals.of(members))
                .query(row -> {
                    List<Hop> hops =
                            found.computeIfAbsent(row.getObject("member", UUID.class), member -> new ArrayList<>());
                    UUID container = row.getObject("container_id", UUID.class);
                    if (container != null) {
                        hops.add(new Hop(
                                row.getBoolean("to_role") ? new RoleId(container) : new GroupId(container),
                                row.getString("name"),
                                Times.readWindow(row),
                                row.getBoolean("counts")));
                    }
                });
        found.forEach(stored::offer);
        return found;
    }
}
