package io.identityledger.projections.access;

import static java.util.Objects.requireNonNull;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.review.Review;
import io.identityledger.domain.review.ReviewItem;
import io.identityledger.domain.review.Reviewer;
import io.identityledger.projections.directory.DirectoryOwners;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A review's items, which follow from the ledger at its pinned revision: each direct link of a user that led to one of its
 * roles, or was due to. They are in the order of their users' ids.
 */
public final class ReviewPopulation {
    private static final String NOT_OVER = "%s.validity && tstzrange(:instant, NULL)";

    private static final String CONTAINERS =
            """
            WITH RECURSIVE reviewed (id) AS (SELECT r.id FROM unnest(:roles::uuid[]) AS wanted (id), role_at(:tenant, :revision, wanted.id) r),
            below (id, role) AS (
                SELECT g.id, reviewed.id FROM reviewed, LATERAL (
                    SELECT member_id FROM assignment_version v
                    WHERE %s AND v.container_id = reviewed.id AND v.member_is_group AND %s OFFSET 0) link,
                    group_at(:tenant, :revision, link.member_id) g
                UNION
                SELECT g.id, role FROM below, subgroups_of(:tenant, :revision, below.id) m, group_at(:tenant, :revision, m.member_id) g
                WHERE %s)
            SELECT id, id AS role FROM reviewed UNION ALL TABLE below ORDER BY role
            """.formatted(Snapshot.VISIBLE, NOT_OVER.formatted("v"), NOT_OVER.formatted("m"));

    /** The user whose id, external id or username the attribute {@code manager} of {@code u} holds, beyond doubt. */
    private static final String MANAGER = """
            (SELECT coalesce(
                (SELECT id FROM user_at(:tenant, :revision, CASE WHEN named ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' THEN named::uuid END)),
                (SELECT (array_agg(v.id))[1] FROM user_version v WHERE %1$s AND v.external_id = named HAVING count(*) = 1),
                (SELECT v.id FROM user_version v WHERE %1$s AND v.name_key = lower(named) LIMIT 1))
             FROM btrim(u.state::json #>> '{person,attributes,manager}') AS named WHERE named <> '')
            """.formatted(Snapshot.VISIBLE);

    /** Takes the manager's SQL, the table and a condition. */
    private static final String LINKS = """
            SELECT v.id, v.member_id, v.container_id, v.validity, %s AS manager
            FROM %s v, user_at(:tenant, :revision, v.member_id) u
            WHERE %s AND NOT v.member_is_group AND %s AND %s
            """;

    private static final String ITEMS = """
            SELECT member_id, container_id, lower(validity), upper(validity), manager, origin
            FROM (%s) item, link_origin(:tenant, item.id, :revision) origin ORDER BY member_id, container_id
            """;

    private final Snapshot pinned;
    private final Review review;

    /** For each role under review and each group below one, the roles that it leads to. */
    private final Map<Id, List<RoleId>> leads;

    private final Filter narrowing;

    private ReviewPopulation(Snapshot pinned, Review review, Map<Id, List<RoleId>> leads, Filter narrowing) {
        this.pinned = pinned;
        this.review = review;
        this.leads = leads;
        this.narrowing = narrowing;
    }

    /** @param later any snapshot of the review's tenant */
    public static ReviewPopulation of(Review review, Snapshot later) {
        Snapshot pinned = new Snapshot(
                later.store(), new Moment(later.moment().tenant(), review.pinnedRevision(), review.pinnedAt()));
        Map<Id, List<RoleId>> leads = new HashMap<>();
        pinned.sql(CONTAINERS)
                .param("roles", Literals.of(review.terms().roles()))
                .query(row -> {
                    UUID id = row.getObject("id", UUID.class);
                    RoleId role = new RoleId(row.getObject("role", UUID.class));
                    leads.computeIfAbsent(id.equals(role.value()) ? role : new GroupId(id), unused -> new ArrayList<>())
                            .add(role);
                });
        return new ReviewPopulation(pinned, review, leads, new Filter());
    }

    public static Seek.Position position(ReviewItem item) {
        return new Seek.Position(
                item.user().value().toString(), item.container().value());
    }

    public Snapshot pinned() {
        return pinned;
    }

    /** Only the items that nobody had decided by a revision. */
    public ReviewPopulation undecidedAt(long revision) {
        Filter filter = narrowing.copy();
        filter.where("NOT EXISTS (SELECT FROM review_decision_version d WHERE d.tenant_id = :tenant AND d.review_id = "
                + filter.bind(review.id().value()) + " AND d.item_id = v.id AND d.from_revision <= "
                + filter.bind(revision) + " OFFSET 0)");
        return new ReviewPopulation(pinned, review, leads, filter);
    }

    /** At least the items that a user is named to decide, found without going through the others. */
    public ReviewPopulation naming(UserId user, DirectoryOwners owners) {
        Reviewer reviewer = review.terms().reviewer();
        if (reviewer.equals(Reviewer.MANAGER)) {
            Filter filter = narrowing.copy();
            return new ReviewPopulation(
                    pinned, review, leads, filter.where(MANAGER + " = " + filter.bind(user.value())));
        }
        leads.keySet().forEach(container -> owners.finder().expect(Tables.containing(container), container));
        Map<Id, List<RoleId>> theirs = new HashMap<>(leads);
        theirs.entrySet()
                .removeIf(lead -> !review.named(lead.getKey(), lead.getValue(), null, owners)
                        .contains(user));
        return new ReviewPopulation(pinned, review, theirs, narrowing);
    }

    /** Takes a page from each container's index and merges them, so a page costs the same in a review of any size. */
    public Page<ReviewItem> page(Seek seek) {
        String after =
                "v.container_id = container.id AND v.member_id >= :user AND (v.member_id, v.container_id) > (:user, :after)";
        String sql = "SELECT link.* FROM unnest(:containers::uuid[]) AS container (id), LATERAL ("
                + links(after, " ORDER BY v.member_id LIMIT :rows")
                + ") link ORDER BY member_id, container_id LIMIT :rows";
        return seek.page(
                items(bound(ITEMS.formatted(sql))
                        .param("user", Ids.parse(seek.after().key()).orElse(IdRange.ALL.first()))
                        .param("after", seek.after().id())
                        .param("rows", seek.rows())),
                ReviewPopulation::position);
    }

    /** What is no item of this review is left out. */
    public List<ReviewItem> find(Collection<LinkId> ids) {
        String sql = "SELECT link.* FROM unnest(:ids::uuid[]) AS wanted (id), LATERAL ("
                + links("v.id = wanted.id", " OFFSET 0") + ") link WHERE container_id = ANY (:containers::uuid[])";
        return items(bound(ITEMS.formatted(sql)).param("ids", Literals.of(ids)));
    }

    public long size() {
        return bound("SELECT count(*) FROM unnest(:containers::uuid[]) AS container (id), LATERAL ("
                        + links("v.container_id = container.id", "") + ") link")
                .query(Long.class)
                .single();
    }

    private String links(String condition, String limit) {
        String manager = review.terms().reviewer().equals(Reviewer.MANAGER) ? MANAGER : "NULL::uuid";
        return Stream.of(Tables.MEMBERSHIPS, Tables.ASSIGNMENTS)
                .map(table -> "("
                        + LINKS.formatted(
                                manager,
                                table.name(),
                                Snapshot.VISIBLE,
                                NOT_OVER.formatted("v"),
                                condition + " AND " + narrowing.sql())
                        + limit + ")")
                .collect(Collectors.joining(" UNION ALL "));
    }

    private JdbcClient.StatementSpec bound(String sql) {
        return pinned.sql(sql).params(narrowing.values()).param("containers", Literals.of(leads.keySet()));
    }

    private List<ReviewItem> items(JdbcClient.StatementSpec query) {
        return query.query((row, index) -> {
                    UUID id = row.getObject("container_id", UUID.class);
                    Id container = leads.containsKey(new RoleId(id)) ? new RoleId(id) : new GroupId(id);
                    UUID manager = row.getObject("manager", UUID.class);
                    return new ReviewItem(
                            new UserId(row.getObject("member_id", UUID.class)),
                            container,
                            requireNonNull(leads.get(container)),
                            Times.readWindow(row),
                            row.getLong("origin"),
                            manager == null ? null : new UserId(manager));
                })
                .list();
    }
}
