package io.identityledger.app.login.claims;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.projections.access.AccessPath;
import io.identityledger.projections.access.UserAccess;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.QueryCache;
import io.identityledger.projections.version.Snapshot;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A token ends no later than anything it rests on is known to end. */
final class TokenExpiry {
    /** When each user, and each path of the API that names none, is first touched by a pending change. */
    private static final String PLANNED = """
      SELECT path, min(due_at) AS due FROM scheduled_change_version v, LATERAL (
          SELECT '/users/' || unnest(v.user_ids) AS path
          UNION ALL
          SELECT command ->> 'path' FROM event e, json_array_elements(e.body::json #> '{data,commands}') command
          WHERE (e.tenant_id, e.revision, e.position) = (v.tenant_id, v.from_revision, 0) AND command ->> 'path' NOT LIKE '%/users%') touched
      WHERE v.status = 'PENDING' AND v.due_at >= :instant AND v.due_at < :horizon AND
      """ + Snapshot.VISIBLE + " GROUP BY path";

    private TokenExpiry() {}

    static Instant of(Grant grant) {
        Instant usual = grant.view()
                .instant()
                .plusSeconds(grant.application().settings().accessTokenSeconds());
        return Stream.of(
                        Stream.of(usual),
                        Stream.ofNullable(grant.access().user().enablement().until()),
                        windowEnds(grant),
                        plannedChanges(grant, usual))
                .flatMap(Function.identity())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Stream<Instant> windowEnds(Grant grant) {
        UserAccess access = grant.access();
        Function<AccessPath, @Nullable Instant> ends = access.ends();
        return Stream.of(
                        grant.scopes().has(Scopes.Kind.ROLES) ? access.roles().stream() : Stream.<AccessPath>empty(),
                        grant.scopes().has(Scopes.Kind.GROUPS) ? access.groups().stream() : Stream.<AccessPath>empty(),
                        Stream.ofNullable(grant.application().settings().requiredRole())
                                .flatMap(role -> access.pathTo(role.value()).stream()))
                .flatMap(Function.identity())
                .flatMap(path -> Stream.ofNullable(ends.apply(path)));
    }

    /** What a change will do is not worked out: that would take the tenant's lock, and an early refresh costs little. */
    private static Stream<Instant> plannedChanges(Grant grant, Instant until) {
        if (!grant.view().currentTenant().head().isDueBy(until)) {
            return Stream.empty();
        }
        Map<String, Instant> planned = planned(
                grant.view().snapshot(), until.truncatedTo(ChronoUnit.MINUTES).plusSeconds(60));
        Stream<String> links = grant.access().graph().links().flatMap(link -> {
            String container = (link.toRole() ? "/roles/" : "/groups/") + link.container();
            return Stream.of(container, container + "/groups/" + link.member());
        });
        return Stream.concat(
                        Stream.of(
                                "/users/" + grant.user().value(),
                                "/clients/" + grant.application().id(),
                                "/users/"
                                        + requireNonNullElse(
                                                        grant.application()
                                                                .settings()
                                                                .serviceUser(),
                                                        grant.user())
                                                .value(),
                                "/deactivate"),
                        links)
                .flatMap(path -> Stream.ofNullable(planned.get(path)));
    }

    private static Map<String, Instant> planned(Snapshot snapshot, Instant horizon) {
        return snapshot.cache()
                .recall(
                        List.of(TokenExpiry.class, horizon, snapshot.unchangedSince(QueryCache.Topic.SCHEDULE)),
                        () -> snapshot
                                .sql(PLANNED)
                                .param("horizon", Times.bind(horizon))
                                .query((row, index) -> Map.entry(row.getString("path"), Times.read(row, "due")))
                                .list()
                                .stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
