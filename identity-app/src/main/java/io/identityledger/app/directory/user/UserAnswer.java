package io.identityledger.app.directory.user;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.person.Address;
import io.identityledger.domain.person.Email;
import io.identityledger.domain.person.Person;
import io.identityledger.domain.person.PersonName;
import io.identityledger.domain.person.PhoneNumber;
import io.identityledger.domain.person.Profile;
import io.identityledger.domain.user.Enablement;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param enabled whether the enablement is in force at the moment asked about */
public record UserAnswer(
        UserId id,
        @Nullable Username username,
        @Nullable ExternalId externalId,
        @Nullable Line displayName,
        @Nullable PersonName name,
        @Nullable List<Email> emails,

        @Description("Present while the primary email is one that the user has proved") @Nullable
        Boolean emailVerified,

        @Nullable List<PhoneNumber> phoneNumbers,
        @Nullable List<Address> addresses,
        @Nullable Attributes attributes,
        @Nullable Profile profile,
        Enablement enablement,
        boolean enabled,
        Instant createdAt,
        Instant changedAt,
        @Nullable List<Withheld> withheld)
        implements Revalidatable {

    /** A window's edge changes {@code enabled} without a revision. */
    @Override
    public boolean isRevalidatable() {
        return enablement.window().equals(Window.ALWAYS);
    }

    public static UserAnswer of(Version<User> version, Instant instant) {
        User user = version.state();
        Person person = user.person();
        return new UserAnswer(
                user.id(),
                user.username(),
                user.externalId(),
                person.displayName(),
                person.name(),
                version.withholds("emails") ? null : person.emails(),
                user.emailVerified(),
                version.withholds("phoneNumbers") ? null : person.phoneNumbers(),
                version.withholds("addresses") ? null : person.addresses(),
                version.withholds("attributes") ? null : person.attributes(),
                person.profile(),
                user.enablement(),
                user.enablement().isInForceAt(instant),
                version.createdAt(),
                version.changedAt(),
                version.withheld().isEmpty() ? null : version.withheld());
    }

    /** The user as a change has left them. */
    public static Answer after(Change change, Id user) {
        return Answer.showing(
                change.directory().get(Tables.USERS, Ref.to(user)), version -> of(version, change.effectiveAt()));
    }
}
