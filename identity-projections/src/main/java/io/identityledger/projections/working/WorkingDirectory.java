package io.identityledger.projections.working;

import io.identityledger.domain.account.Account;
import io.identityledger.domain.account.Accounts;
import io.identityledger.domain.account.ProviderLink;
import io.identityledger.domain.client.Clients;
import io.identityledger.domain.group.Group;
import io.identityledger.domain.group.Groups;
import io.identityledger.domain.id.AccountId;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.Membership;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.request.AccessRequest;
import io.identityledger.domain.request.AccessRequests;
import io.identityledger.domain.role.Roles;
import io.identityledger.domain.separation.Holdings;
import io.identityledger.domain.separation.Separation;
import io.identityledger.domain.separation.Separations;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.tenant.Tenants;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.HttpUrl;
import io.identityledger.domain.value.Line;
import io.identityledger.projections.directory.SharedAudiences;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.TenantQueries;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.version.Finder;
import io.identityledger.projections.version.Index;
import io.identityledger.projections.version.QueryCache;
import io.identityledger.projections.version.RecordedEvent;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
import io.identityledger.projections.version.WorkingTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One tenant's read models inside a writer's transaction. Events are projected here, and rules look here. */
public final class WorkingDirectory implements Finder {

    private static final Index<Named> BY_NAME = Index.byName();

    private static final Index<Membership> BY_GROUP = Index.of(
            "container_id = key::uuid", link -> List.of(link.container().value().toString()));
    static final Index<Link> BY_MEMBER =
            Index.of("member_id = key::uuid", link -> List.of(link.member().id().toString()));

    private static final Index<Account> BY_LINK = Index.of("links @> ARRAY[key]", Account::linkKeys);
    private static final Index<Separation> EVERY = Index.of("true", separation -> List.of(""));
    private static final Index<Group> RULED =
            Index.of("ruled", group -> group.rule() == null ? List.of() : List.of(""));
    private static final Index<AccessRequest> BY_REQUESTER = Index.of(
            "user_id = key::uuid AND status = 'PENDING'",
            request -> List.of(request.userId().value().toString()));

    private final VersionStore store;
    private final TenantId tenant;
    private final WorkingTable.Meter meter;
    private final QueryCache settings;
    private final WorkingHoldings holdings;
    private final Map<Table<?>, WorkingTable<?>> tables = new LinkedHashMap<>();

    private final Deque<WorkingTable<?>> journal = new ArrayDeque<>();

    public WorkingDirectory(VersionStore store, TenantId tenant, WorkingTable.Meter meter) {
        this(store, tenant, meter, QueryCache.NONE);
    }

    /** @param settings keeps the stored separations and rules, until one of them is changed */
    public WorkingDirectory(VersionStore store, TenantId tenant, WorkingTable.Meter meter, QueryCache settings) {
        this.settings = settings;
        this.holdings = new WorkingHoldings(this, store.jdbc(), tenant);
        this.meter = meter;
        this.store = store;
        this.tenant = tenant;
    }

    @SuppressWarnings("unchecked") // Each entry is made from its own key.
    public <S extends Entity> WorkingTable<S> table(Table<S> table) {
        return (WorkingTable<S>)
                tables.computeIfAbsent(table, unused -> new WorkingTable<>(store, tenant, table, meter));
    }

    public <S extends Entity> Optional<Version<S>> find(Table<S> table, Ref ref) {
        if (ref instanceof Ref.ByName name) {
            return table.isNamed()
                    ? table(table).find(byName(), name.key()).stream().findAny()
                    : Optional.empty();
        }
        return table(table).find(((Ref.ById) ref).id());
    }

    public <S extends Entity> Version<S> get(Table<S> table, Ref ref) {
        return find(table, ref).orElseThrow(() -> Refusal.notFound(table.noun()));
    }

    /** Announces a lookup, so that it shares a query with others. */
    public void expect(Table<?> table, Ref ref) {
        if (ref instanceof Ref.ByName name) {
            table(table).expect(byName(), name.key());
        } else {
            table(table).expect(((Ref.ById) ref).id());
        }
    }

    @Override
    public <S extends Entity> Optional<Version<S>> last(Table<S> table, Id id) {
        return table(table).last(id.value());
    }

    @Override
    public void expect(Table<?> table, Id id) {
        table(table).expect(id.value());
    }

    public Tenant tenant() {
        return tenant.equals(TenantId.SYSTEM)
                ? Tenant.SYSTEM
                : get(Tables.TENANTS, Ref.to(tenant)).state();
    }

    public Tenants tenants() {
        return new WorkingTenants(this, new TenantQueries(store));
    }

    public WorkingUsers users() {
        return new WorkingUsers(this);
    }

    public Groups groups() {
        return new WorkingGroups(this);
    }

    public Roles roles() {
        return new WorkingRoles(this);
    }

    public Accounts accounts() {
        return (issuer, sub) -> everLinkedTo(issuer, sub).stream()
                .filter(user -> users().find(user).isPresent())
                .toList();
    }

    /** Deleted users too. */
    public List<UserId> everLinkedTo(HttpUrl issuer, Line sub) {
        return table(Tables.ACCOUNTS).find(BY_LINK, ProviderLink.key(issuer, sub)).stream()
                .map(account -> account.state().userId())
                .toList();
    }

    public Account account(UserId user) {
        return find(Tables.ACCOUNTS, Ref.to(AccountId.of(user)))
                .map(Version::state)
                .orElse(Account.empty(user));
    }

    public Clients clients() {
        return new WorkingClients(this, new SharedAudiences(store.jdbc(), tenant));
    }

    public Separations separations() {
        return new WorkingSeparations(this);
    }

    public Holdings holdings() {
        return holdings;
    }

    List<Separation> allSeparations() {
        return table(Tables.SEPARATIONS).recall(EVERY, "", settings);
    }

    /** Only their ids and rules are sure to be current. */
    public List<Group> ruledGroups() {
        return table(Tables.GROUPS).recall(RULED, "", settings);
    }

    public AccessRequests accessRequests() {
        return (user, now) -> table(Tables.ACCESS_REQUESTS)
                .find(BY_REQUESTER, user.value().toString())
                .stream()
                .map(Version::state)
                .filter(request -> request.statusAt(now) == AccessRequest.Status.PENDING)
                .toList();
    }

    public WorkingReviewDecisions reviewDecisions() {
        return new WorkingReviewDecisions(table(Tables.REVIEW_DECISIONS));
    }

    /** As far as it is stored. */
    boolean isNamedToDecide(UserId user) {
        return store.jdbc()
                .sql("SELECT is_named_to_decide(?, ?, ?)")
                .params(tenant.value(), Long.MAX_VALUE - 1, user.value())
                .query(Boolean.class)
                .single();
    }

    /** All of a group's direct memberships, whatever their windows. This is as slow as the group is large. */
    public List<Membership> membershipsOf(GroupId group) {
        meter.readingMany(store.jdbc()
                .sql(
                        "SELECT count(*) FROM membership_version WHERE tenant_id = ? AND container_id = ? AND superseded_at IS NULL")
                .params(tenant.value(), group.value())
                .query(Long.class)
                .single());
        return table(Tables.MEMBERSHIPS).find(BY_GROUP, group.value().toString()).stream()
                .map(Version::state)
                .toList();
    }

    /** The direct links of a user or group, whatever their windows and whether or not their other ends exist. */
    @SuppressWarnings("unchecked") // The index reads only what every link has.
    public <L extends Link> List<L> linksOf(Table<L> links, Id member) {
        return table(links).find((Index<L>) BY_MEMBER, member.value().toString()).stream()
                .map(Version::state)
                .toList();
    }

    /** @param opensStream whether the event is its aggregate's first, which saves looking for an earlier version */
    public void project(RecordedEvent recorded, boolean opensStream) {
        WorkingTable<?> table = table(Tables.following(recorded.event()));
        if (opensStream) {
            table.offer(recorded.event().subject().value(), null);
        }
        table.project(recorded);
        journal.push(table);
    }

    /**
     * Returns what takes back all that is projected from now on. Nothing may be flushed in between, unless all is
     * rolled back.
     */
    public Runnable mark() {
        int size = journal.size();
        return () -> {
            while (journal.size() > size) {
                journal.pop().undo();
            }
        };
    }

    public void flush(Statements statements) {
        tables.values().forEach(table -> table.flush(statements));
        holdings.forgetStored();
        journal.clear();
    }

    @SuppressWarnings("unchecked") // Only tables of named entities are asked for a name.
    private static <S extends Entity> Index<S> byName() {
        return (Index<S>) BY_NAME;
    }
}
