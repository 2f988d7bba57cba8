package io.identityledger.projections.directory;

import io.identityledger.domain.account.Account;
import io.identityledger.domain.account.ProviderLink;
import io.identityledger.domain.id.AccountId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.value.HttpUrl;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** How users could sign in at one moment. */
public record AccountQueries(Snapshot snapshot) {
    /** Takes SQL for a user's id, and says whether they have a second factor in a snapshot. */
    public static final String HAS_FACTOR =
            "EXISTS (SELECT FROM account_version a WHERE a.tenant_id = :tenant AND a.user_id = %s AND a.has_factor AND a.from_revision <= :revision AND a.to_revision > :revision)";

    public Account of(UserId user) {
        return snapshot.find(Tables.ACCOUNTS, Ref.to(AccountId.of(user)))
                .map(Version::state)
                .orElse(Account.empty(user));
    }

    public boolean isAdministrator(UserId user) {
        return window(BuiltInRole.ADMINISTRATOR, user)
                .filter(window -> window.contains(snapshot.instant()))
                .isPresent();
    }

    /** Whether the user holds a built-in role, is an owner or a named reviewer, or is due to be. Enabled or not. */
    public boolean isPrivileged(UserId user) {
        return Arrays.stream(BuiltInRole.values())
                        .flatMap(role -> window(role, user).stream())
                        .anyMatch(window -> !window.isOverAt(snapshot.instant()))
                || snapshot.cache()
                        .recall(
                                List.of(
                                        "named, or due to be appointed",
                                        user,
                                        snapshot.moment().revision()),
                                () -> isNamedToDecide(user)
                                        || snapshot.any(
                                                        Tables.SCHEDULED_CHANGES,
                                                        new Filter()
                                                                .where(
                                                                        "v.status = 'PENDING' AND v.appointees <> '{}' AND v.due_at >= :instant AND ? = ANY (v.appointees)",
                                                                        user.value()))
                                                .isPresent());
    }

    /** The users, deleted or not, who are linked to an identity. */
    public List<UserId> linkedTo(HttpUrl issuer, Line sub) {
        return snapshot
                .all(Tables.ACCOUNTS, new Filter().where("v.links @> ARRAY[?::text]", ProviderLink.key(issuer, sub)))
                .stream()
                .map(account -> account.state().userId())
                .toList();
    }

    private boolean isNamedToDecide(UserId user) {
        return snapshot.sql("SELECT is_named_to_decide(:tenant, :revision, :user)")
                .param("user", user.value())
                .query(Boolean.class)
                .single();
    }

    private Optional<Window> window(BuiltInRole role, UserId user) {
        return snapshot.find(
                        Tables.ASSIGNMENTS,
                        Ref.to(role.assignmentTo(user, snapshot.moment().tenant())))
                .map(link -> link.state().window());
    }
}
