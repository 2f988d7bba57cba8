package io.identityledger.projections.working;

import io.identityledger.domain.id.UserId;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.person.Person;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.schedule.ScheduledChange;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.user.Users;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.UserSearch;
import io.identityledger.projections.version.Index;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public class WorkingUsers extends WorkingRegistry<User> implements Users {

    /** A warning needs one other user, however many thousands share a placeholder value. */
    private static final int ENOUGH = 4;

    private static final Index<User> BY_EMAIL = new Index<>("emails @> ARRAY[key]", UserSearch::emailKeys, ENOUGH);
    private static final Index<User> BY_EXTERNAL_ID = new Index<>(
            "external_id = key",
            user -> user.externalId() == null
                    ? List.of()
                    : List.of(user.externalId().value()),
            ENOUGH);

    private static final Index<ScheduledChange> APPOINTING = Index.of(
            "status = 'PENDING' AND appointees <> '{}' AND key::uuid = ANY (appointees)",
            change -> change.status() == ScheduledChange.Status.PENDING
                    ? change.appointees().stream()
                            .map(user -> user.value().toString())
                            .toList()
                    : List.of());

    WorkingUsers(WorkingDirectory directory) {
        super(directory, Tables.USERS);
    }

    /** For a caller who reads no warnings: it spares the lookups that only a warning needs. */
    public Users unwarned() {
        return new WorkingUsers(directory) {
            @Override
            public List<User> withEmail(EmailAddress address) {
                return List.of();
            }

            @Override
            public List<User> withExternalId(ExternalId externalId) {
                return List.of();
            }
        };
    }

    /** Announces the lookups that registering such a user will make. */
    public void expect(@Nullable Username username, @Nullable ExternalId externalId, Person person) {
        if (username != null) {
            directory.expect(Tables.USERS, new Ref.ByName(username.key()));
        }
        if (externalId != null) {
            directory.table(Tables.USERS).expect(BY_EXTERNAL_ID, externalId.value());
        }
        person.emails()
                .forEach(email -> directory
                        .table(Tables.USERS)
                        .expect(BY_EMAIL, email.value().key()));
    }

    @Override
    public List<User> withEmail(EmailAddress address) {
        return find(BY_EMAIL, address.key());
    }

    @Override
    public List<User> withExternalId(ExternalId externalId) {
        return find(BY_EXTERNAL_ID, externalId.value());
    }

    @Override
    public boolean isPrivileged(UserId user, Instant now) {
        return !directory
                        .table(Tables.SCHEDULED_CHANGES)
                        .find(APPOINTING, user.value().toString())
                        .isEmpty()
                || Arrays.stream(BuiltInRole.values())
                        .flatMap(role ->
                                directory
                                        .find(
                                                Tables.ASSIGNMENTS,
                                                Ref.to(role.assignmentTo(
                                                        user, directory.tenant().id())))
                                        .stream())
                        .anyMatch(assignment -> !assignment.state().window().isOverAt(now))
                || isNamedToDecide(user);
    }

    private boolean isNamedToDecide(UserId user) {
        return Stream.of(Tables.ROLES, Tables.GROUPS)
                        .flatMap(table -> directory.table(table).unwritten().stream())
                        .anyMatch(owned -> owned.owned().owners().contains(user))
                || directory.table(Tables.REVIEWS).unwritten().stream()
                        .anyMatch(review -> review.namedReviewer().equals(Optional.of(user)))
                || directory.isNamedToDecide(user);
    }

    private List<User> find(Index<User> index, String key) {
        return directory.table(Tables.USERS).find(index, key).stream()
                .map(Version::state)
                .toList();
    }
}
