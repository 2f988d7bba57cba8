package io.identityledger.app.user;

import io.identityledger.domain.credential.Password;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.person.Address;
import io.identityledger.domain.person.Email;
import io.identityledger.domain.person.Person;
import io.identityledger.domain.person.PersonName;
import io.identityledger.domain.person.PhoneNumber;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.UserCommand.ChangeUser;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Line;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be changed about a user. */
record UserFields(
        Username username,
        @Nullable ExternalId externalId,
        @Nullable Line displayName,
        @Nullable PersonName name,
        @Nullable List<Email> emails,
        @Nullable List<PhoneNumber> phoneNumbers,
        @Nullable List<Address> addresses,
        @Nullable Attributes attributes,
        @Nullable EnablementFields enablement,
        @Nullable Password password) {
    /** What users may change about themselves. */
    static final Set<String> OWN = Set.of("displayName", "name", "emails", "phoneNumbers", "addresses");

    static UserFields of(User user) {
        Person person = user.person();
        return new UserFields(
                user.requireUsername(),
                user.externalId(),
                person.displayName(),
                person.name(),
                person.emails(),
                person.phoneNumbers(),
                person.addresses(),
                person.attributes(),
                EnablementFields.of(user.enablement()),
                null);
    }

    ChangeUser command(UserId id) {
        return new ChangeUser(
                id,
                username,
                externalId,
                Person.of(displayName, name, emails, phoneNumbers, addresses, attributes),
                EnablementFields.orDefault(enablement));
    }
}
