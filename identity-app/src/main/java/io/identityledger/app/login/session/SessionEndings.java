package io.identityledger.app.login.session;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.AccountId;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.version.Snapshot;
import java.util.List;
import java.util.function.Supplier;

/** Looks in the log for what ends a session. What has ended stays so, and an answer serves until its user or tenant changes. */
public final class SessionEndings {
    /** Whether the log has nothing that ends the session {@code s}. One that came through a provider also ends when its user's links change, or a provider is removed. */
    static final String UNBROKEN = """
      NOT EXISTS (SELECT FROM unnest(ARRAY[s.user_id, s.tenant_id]) AS stream (id), LATERAL (
          SELECT FROM event e WHERE e.tenant_id = s.tenant_id AND e.stream_id = stream.id AND e.revision > s.revision
              AND e.type IN ('user.password-changed', 'user.password-removed', 'user.disabled', 'user.deleted', 'tenant.deactivated')
              AND NOT (e.type = 'user.password-changed' AND e.revision = ANY (s.own_changes))
          LIMIT 1) ending)
      AND NOT EXISTS (SELECT FROM user_version u, LATERAL (
              SELECT enabled FROM user_version WHERE tenant_id = u.tenant_id AND id = u.id AND from_revision < u.from_revision
              ORDER BY from_revision DESC LIMIT 1) earlier
          WHERE u.tenant_id = s.tenant_id AND u.id = s.user_id AND u.from_revision > s.revision
              AND (upper(earlier.enabled) < u.changed_at OR NOT u.enabled @> u.changed_at))
            AND NOT ('fed' = ANY (s.methods) AND (
                EXISTS (SELECT FROM event e WHERE e.about @> ARRAY[s.user_id] AND e.tenant_id = s.tenant_id
                    AND e.type LIKE 'provider-link.%' AND e.revision > s.revision AND e.revision <> ALL (s.own_changes))
                OR EXISTS (SELECT FROM identity_provider_version p
                    WHERE p.tenant_id = s.tenant_id AND p.from_revision > s.revision AND p.to_revision = p.from_revision)))
      """;

    private SessionEndings() {}

    /** Whether a session that had been opened at a revision would go on. */
    public static boolean noneSince(Snapshot snapshot, UserId user, long revision) {
        String sql = "SELECT " + UNBROKEN
                + " FROM (VALUES (:tenant::uuid, :user::uuid, :opened::bigint, '{}'::bigint[], '{}'::text[])) s (tenant_id, user_id, revision, own_changes, methods)";
        return snapshot.sql(sql)
                .param("user", user.value())
                .param("opened", revision)
                .query(Boolean.class)
                .single();
    }

    /** The same for a token that is used again and again. It may miss what has happened since the view was taken. */
    public static boolean noneSince(DirectoryView now, UserId user, long revision) {
        return recall(now, user, List.of(revision), () -> noneSince(now.snapshot(), user, revision));
    }

    /** The session's row is read again with the log, since it lists the changes that the session itself has made. */
    static boolean noneFor(DirectoryView now, StoredClientSession stored) {
        Snapshot snapshot = now.snapshot();
        long links = stored.proof().used(Authentication.PROVIDER)
                ? snapshot.unchangedSince(AccountId.of(stored.user()).value())
                : 0;
        return recall(
                now,
                stored.user(),
                List.of(stored.session(), stored.sessionRevision(), links),
                () -> snapshot.sql("SELECT EXISTS (SELECT FROM session s WHERE tenant_id = :tenant AND id = :id AND "
                                + UNBROKEN + ")")
                        .param("id", stored.session())
                        .query(Boolean.class)
                        .single());
    }

    private static boolean recall(DirectoryView now, UserId user, List<Object> session, Supplier<Boolean> query) {
        Snapshot snapshot = now.snapshot();
        return snapshot.cache()
                .recall(
                        List.of(
                                SessionEndings.class,
                                user,
                                session,
                                snapshot.unchangedSince(user.value()),
                                now.currentTenant().head().setupHash()),
                        query);
    }
}
