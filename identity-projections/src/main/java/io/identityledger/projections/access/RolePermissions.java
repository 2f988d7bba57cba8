package io.identityledger.projections.access;

import io.identityledger.domain.id.Ids;
import io.identityledger.domain.role.Resource;
import io.identityledger.domain.role.Role;
import io.identityledger.domain.role.RolePermission;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.directory.PermissionKeys;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.QueryCache;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.VersionRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which roles allow what. Roles can be large, so they are loaded a few at a time and only what matters is kept. */
public final class RolePermissions {
    /**
     * A role's permission, without its ids.
     *
     * @param revision of the role's version
     * @param forSomeIds whether it is limited to ids that were not asked about
     */
    public record Grant(UUID role, long revision, RolePermission permission, boolean forSomeIds) {
        public boolean isLimited() {
            return forSomeIds || permission.ownerProperty() != null;
        }
    }

    private final Snapshot snapshot;

    /** For a snapshot without a memory, which a batch may ask the same many times. */
    private List<Object> lastQuestion = List.of();

    private List<Grant> lastAnswer = List.of();

    public RolePermissions(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Every permission for an action, in the order of the roles' ids. */
    public List<Grant> about(String resourceType, String action) {
        List<Object> question = List.of(Grant.class, storable(resourceType), storable(action));
        if (!question.equals(lastQuestion)) {
            lastAnswer = recall(question, () -> grants(Snapshot.VISIBLE, new Filter(), resourceType, action, null));
            lastQuestion = question;
        }
        return lastAnswer;
    }

    /** Those of them that list an id. */
    public List<Grant> listing(String resourceType, String action, String id) {
        return recall(
                List.of(Grant.class, storable(resourceType), storable(action), storable(id)),
                () -> grants(
                        Snapshot.VISIBLE,
                        new Filter().where("v.resource_ids @> ARRAY[?::text]", storable(id)),
                        resourceType,
                        action,
                        id));
    }

    /** The permissions for an action that reach a resource, or without its id all for the action. */
    public List<Grant> reaching(String action, Resource resource) {
        List<Grant> all = about(resource.type(), action);
        String id = resource.id();
        return id == null || all.stream().noneMatch(Grant::forSomeIds)
                ? all
                : Stream.concat(all.stream(), listing(resource.type(), action, id).stream())
                        .filter(grant -> !grant.forSomeIds)
                        .distinct()
                        .toList();
    }

    /** The same, in every version of a role that was current during a period. */
    public List<Grant> reachingDuring(Window period, String action, Resource resource) {
        return grants(
                        "v.tenant_id = :tenant AND v.from_revision <= :revision AND v.to_revision > v.from_revision",
                        new Filter()
                                .where("tstzrange(v.changed_at, v.superseded_at) && ?::tstzrange", Literals.of(period)),
                        resource.type(),
                        action,
                        resource.id())
                .stream()
                .filter(grant -> resource.id() == null || !grant.forSomeIds)
                .toList();
    }

    /** The roles that have any permission, each with the revision of its version. */
    public Map<UUID, Long> roles() {
        return recall(List.of(RolePermissions.class), () -> {
            Map<UUID, Long> roles = new HashMap<>();
            snapshot.sql("SELECT id, from_revision FROM role_version v WHERE actions IS NOT NULL AND "
                            + Snapshot.VISIBLE)
                    .query(row -> {
                        roles.put(row.getObject("id", UUID.class), row.getLong("from_revision"));
                    });
            return roles;
        });
    }

    public List<RolePermission> of(UUID role) {
        return snapshot.get(Tables.ROLES, new Ref.ById(role)).state().allows();
    }

    /** Gives each action that any role names for a resource type. */
    public void forEachAction(String resourceType, Consumer<String> consumer) {
        snapshot.sql("""
                SELECT DISTINCT split_part(key, chr(10), 2) FROM role_version v, unnest(actions) AS key
                WHERE actions IS NOT NULL AND split_part(key, chr(10), 1) IN (:type, '*') AND
                """ + Snapshot.VISIBLE)
                .param("type", storable(resourceType))
                .query(row -> {
                    consumer.accept(row.getString(1));
                });
    }

    private <T> T recall(List<Object> question, Supplier<T> query) {
        return snapshot.cache().recall(List.of(question, snapshot.unchangedSince(QueryCache.Topic.ROLES)), query);
    }

    private List<Grant> grants(
            String versions, Filter filter, String resourceType, String action, @Nullable String id) {
        filter.where(
                "v.actions && ?::text[]",
                Literals.of(PermissionKeys.covering(storable(resourceType), storable(action))));
        List<VersionRow<Role>> rows = snapshot.sql("SELECT %s FROM role_version v WHERE %s AND %s"
                        .formatted(VersionRow.COLUMNS, versions, filter.sql()))
                .params(filter.values())
                .query(snapshot.store().rows(Tables.ROLES))
                .list();
        List<Grant> grants = new ArrayList<>();
        for (List<VersionRow<Role>> some : ByteBudget.STEP.split(rows, VersionRow::bytes)) {
            snapshot.store()
                    .load(Tables.ROLES, some)
                    .forEach(role -> role.state().allows().stream()
                            .filter(permission -> permission.isAbout(resourceType, action))
                            .map(permission ->
                                    new Grant(role.id(), role.revision(), permission.on(null), !permission.reaches(id)))
                            .distinct()
                            .forEach(grants::add));
        }
        grants.sort(Comparator.comparing(Grant::role, Ids.ORDER));
        return List.copyOf(grants);
    }

    /** Text that no permission could hold, or the database take, is looked for as the empty text, which none holds either. */
    private static String storable(String text) {
        try {
            return Line.of(text).value();
        } catch (Refusal inNoPermission) {
            return "";
        }
    }
}
