package io.identityledger.app.login.session;

import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.AccountId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Snapshot;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Tells whether the {@link SignInPolicy} has stopped a session at some time, so that loosening it again revives none. */
@Component
record PolicyHistory(SignInPolicy policy, DirectoryReads reads) {
    private static final String EVER_STRICT = """
            SELECT EXISTS (SELECT FROM tenant_version WHERE tenant_id = :tenant AND state::json #> '{policy,secondFactor}' IS NOT NULL)
                OR EXISTS (SELECT FROM identity_provider_version WHERE tenant_id = :tenant AND state::json #>> '{settings,required}' = 'true')
            """;

    /** When something that the policy goes by has changed, or an appointment's window has opened or closed. */
    private static final String TURNING_POINTS = """
            SELECT from_revision AS revision, changed_at AS at
            FROM (SELECT from_revision, changed_at FROM tenant_version WHERE tenant_id = :tenant
                  UNION ALL SELECT from_revision, changed_at FROM identity_provider_version WHERE tenant_id = :tenant
                  UNION ALL SELECT from_revision, changed_at FROM assignment_version WHERE tenant_id = :tenant AND id = :appointment
                  UNION ALL SELECT from_revision, changed_at FROM account_version WHERE tenant_id = :tenant AND id = :account
                  UNION ALL SELECT from_revision, changed_at FROM user_version WHERE tenant_id = :tenant AND id = :user) v
            WHERE from_revision > :opened AND from_revision <= :revision
            UNION
            SELECT (SELECT revision FROM change WHERE tenant_id = :tenant AND effective_at <= edge AND revision <= :revision
                    ORDER BY effective_at DESC, revision DESC LIMIT 1), edge
            FROM assignment_version, unnest(ARRAY[lower(validity), upper(validity)]) AS edge
            WHERE tenant_id = :tenant AND id = :appointment AND to_revision > :opened AND from_revision <= :revision
              AND edge > greatest(:since, changed_at) AND edge <= :instant
            """;

    /**
     * A session that falls short now is not meant: it is refused as it is, and its user may still show a second factor.
     *
     * @param revision at which the session was opened
     */
    boolean hasStopped(Session session, long revision, Instant since, DirectoryView now) {
        Snapshot snapshot = now.snapshot();
        TenantId tenant = session.tenant();
        boolean everStrict = snapshot.cache()
                .recall(
                        List.of(PolicyHistory.class, now.currentTenant().head().setupHash()),
                        () -> snapshot.sql(EVER_STRICT).query(Boolean.class).single());
        return everStrict
                && policy.allows(now, session.user(), session.authentication())
                && snapshot
                        .sql(TURNING_POINTS)
                        .param("user", session.user().value())
                        .param("account", AccountId.of(session.user()).value())
                        .param(
                                "appointment",
                                BuiltInRole.ADMINISTRATOR
                                        .assignmentTo(session.user(), tenant)
                                        .value())
                        .param("opened", revision)
                        .param("since", Times.bind(since))
                        .query((row, index) -> new Moment(tenant, row.getLong("revision"), Times.read(row, "at")))
                        .list()
                        .stream()
                        .anyMatch(moment ->
                                !policy.allows(reads.earlier(now, moment), session.user(), session.authentication()));
    }
}
