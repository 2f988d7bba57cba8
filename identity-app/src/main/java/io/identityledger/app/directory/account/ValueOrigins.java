package io.identityledger.app.directory.account;

import io.identityledger.app.engine.caller.Actor;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.user.User;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from the log who gave a user the email, username, external id or password that they have. */
public record ValueOrigins(Snapshot snapshot, User user) {
    private static final String EMAILS_CHANGED = "user.emails-changed";

    /** Past so many edits, nothing is known. */
    private static final int MOST_EDITS = 100;

    /** From the most trusted to the least. */
    public enum Setter {
        /** The operator, an administrator, or a key with that scope. */
        ADMIN,
        /** A key that may edit the directory but not administer it, or nobody known. */
        SYNC,
        /** The user, when they registered. */
        REGISTRANT,
        /** The user, later. Whoever held their session could have. */
        SESSION
    }

    private record Edit(long revision, @Nullable UUID actor, boolean registration, long reverts) {}

    public Setter ofEmail(EmailAddress address) {
        return setter(
                EMAILS_CHANGED,
                "emails",
                found -> found.person().emails().stream()
                        .anyMatch(email -> email.value().equals(address)));
    }

    public Setter ofUsername() {
        return setter("user.username-changed", "username", found -> Optional.ofNullable(found.username()));
    }

    public Setter ofExternalId() {
        return setter("user.external-id-changed", "externalId", found -> Optional.ofNullable(found.externalId()));
    }

    /** The revision in which a key without the admin scope set or removed the password, unless an administrator has done so since. The user's own changes do not count, since whoever knew it could have made them. */
    public Optional<Long> passwordSetBySync() {
        return Stream.of("user.password-changed", "user.password-removed")
                .flatMap(type -> edits(type, "AND e.type = :type AND c.actor_id IS DISTINCT FROM :user").stream())
                .max(Comparator.comparingLong(Edit::revision))
                .filter(edit -> who(edit) == Setter.SYNC)
                .map(Edit::revision);
    }

    /** For an edit of the user that is not in the log yet. */
    public boolean isSync(Actor author) {
        return who(new Edit(snapshot.moment().revision(), author.id(), false, 0)) == Setter.SYNC;
    }

    /** The user as someone else last left their emails, or as they were registered. Empty if that cannot be told. */
    public Optional<User> asProvisioned() {
        return edits(EMAILS_CHANGED, "AND (e.type = 'user.registered' OR c.actor_id IS DISTINCT FROM :user)").stream()
                .findFirst()
                .flatMap(edit -> at(edit.revision))
                .filter(version -> !version.withholds("emails"))
                .map(Version::state);
    }

    /**
     * An edit that leaves the value as it was does not vouch for it, and nor does a revert that brings it back. Where earlier
     * values are gone, any edit may have set it, and the least trusted counts.
     */
    private Setter setter(String type, String field, Function<User, Object> value) {
        Setter weakest = Setter.ADMIN;
        long undone = Long.MAX_VALUE;
        for (Edit edit : edits(type, "")) {
            if (edit.revision >= undone) {
                continue;
            }
            Optional<Version<User>> before = edit.registration ? Optional.empty() : at(edit.revision - 1);
            boolean unknown = before.filter(version -> version.withholds(field)).isPresent();
            if (!unknown
                    && before.filter(version -> value.apply(version.state()).equals(value.apply(user)))
                            .isPresent()) {
                continue;
            }
            weakest = Collections.max(List.of(weakest, who(edit)));
            if (edit.reverts > 0) {
                undone = unknown ? undone : edit.reverts;
            } else if (!unknown) {
                return weakest;
            }
        }
        return Setter.SESSION;
    }

    private Setter who(Edit edit) {
        UUID actor = edit.actor;
        if (user.id().value().equals(actor)) {
            return edit.registration ? Setter.REGISTRANT : Setter.SESSION;
        }
        TenantId tenant = snapshot.moment().tenant();
        // A user could be given the id of a key for all tenants, so keys come first. Of users, only an administrator
        // can edit another.
        boolean admin = actor == null
                || Stream.of(TenantId.SYSTEM, tenant)
                        .flatMap(log -> snapshot.store().last(log, Tables.API_KEYS, actor, Long.MAX_VALUE).stream())
                        .findFirst()
                        .map(key -> key.state().scopes().contains(Scope.ADMIN))
                        .orElseGet(() -> snapshot.store()
                                .last(tenant, Tables.USERS, actor, edit.revision)
                                .isPresent());
        return admin ? Setter.ADMIN : Setter.SYNC;
    }

    private List<Edit> edits(String type, String condition) {
        return snapshot.sql("""
      SELECT revision, c.actor_id, e.type, c.body::json #>> '{data,reverts}' AS reverts
                        FROM event e JOIN change c USING (tenant_id, revision)
      WHERE tenant_id = :tenant AND e.stream_id = :user AND revision <= :revision AND e.type IN ('user.registered', :type) %s
      ORDER BY revision DESC, e.position DESC LIMIT :rows
      """.formatted(condition))
                .param("user", user.id().value())
                .param("type", type)
                .param("rows", MOST_EDITS)
                .query((row, index) -> new Edit(
                        row.getLong("revision"),
                        row.getObject("actor_id", UUID.class),
                        row.getString("type").equals("user.registered"),
                        row.getLong("reverts")))
                .list();
    }

    private Optional<Version<User>> at(long revision) {
        return snapshot.store()
                .last(snapshot.moment().tenant(), Tables.USERS, user.id().value(), revision);
    }
}
