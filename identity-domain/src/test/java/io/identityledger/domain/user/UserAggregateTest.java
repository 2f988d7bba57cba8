package io.identityledger.domain.user;

import static io.identityledger.domain.Samples.ACME;
import static io.identityledger.domain.Samples.ADA;
import static io.identityledger.domain.Samples.BOB;
import static io.identityledger.domain.Samples.EXTERNAL_ID;
import static io.identityledger.domain.Samples.LATER;
import static io.identityledger.domain.Samples.NOW;
import static io.identityledger.domain.Samples.RENAMING_ALLOWED;
import static io.identityledger.domain.Samples.address;
import static io.identityledger.domain.Samples.deactivated;
import static io.identityledger.domain.Samples.email;
import static io.identityledger.domain.Samples.personName;
import static io.identityledger.domain.Samples.phone;
import static io.identityledger.domain.Samples.provisioned;
import static io.identityledger.domain.Samples.register;
import static io.identityledger.domain.Samples.registered;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.person.Email;
import io.identityledger.domain.person.Person;
import io.identityledger.domain.tenant.TenantEvent.TenantPolicyChanged;
import io.identityledger.domain.user.UserCommand.ChangeUser;
import io.identityledger.domain.user.UserCommand.DeleteUser;
import io.identityledger.domain.user.UserCommand.DisableUser;
import io.identityledger.domain.user.UserCommand.EnableUser;
import io.identityledger.domain.user.UserCommand.RegisterUser;
import io.identityledger.domain.user.UserEvent.AddressesChanged;
import io.identityledger.domain.user.UserEvent.AttributesChanged;
import io.identityledger.domain.user.UserEvent.DisplayNameChanged;
import io.identityledger.domain.user.UserEvent.EmailsChanged;
import io.identityledger.domain.user.UserEvent.PersonNameChanged;
import io.identityledger.domain.user.UserEvent.PhoneNumbersChanged;
import io.identityledger.domain.user.UserEvent.UserDeleted;
import io.identityledger.domain.user.UserEvent.UserDisabled;
import io.identityledger.domain.user.UserEvent.UserEnabled;
import io.identityledger.domain.user.UserEvent.UserExternalIdChanged;
import io.identityledger.domain.user.UserEvent.UserRegistered;
import io.identityledger.domain.user.UserEvent.UserWindowChanged;
import io.identityledger.domain.user.UserEvent.UsernameChanged;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Window;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class UserAggregateTest {
    private static final Person WITH_EMAIL = Person.UNKNOWN.withEmails(List.of(email("ada@example.com")));
    private static final Person IN_FULL = WITH_EMAIL
            .withDisplayName(Line.of("Countess"))
            .withName(personName(Line.of("Ada"), null))
            .withPhoneNumbers(List.of(phone("+44 20 7946 0000")))
            .withAddresses(List.of(address("London")))
            .withAttributes(Attributes.of(Map.of("desk", "7")));

    private final Fixture tenant = new Fixture(UserAggregate.class).given(provisioned(ACME, "Acme"));
    private final Fixture ada = tenant.given(registered(ADA, "ada"));
    private final UserRegistered bob = registered(register(BOB, "bob", EXTERNAL_ID, WITH_EMAIL));

    @Nested
    class Registering {
        @Test
        void aUsernameIsAllThatAUserNeeds() {
            tenant.when(register(ADA, "ada")).expectEvents(registered(ADA, "ada"));
        }

        @Test
        void everyPartOfThePersonIsRecorded() {
            RegisterUser command = register(ADA, "ada", EXTERNAL_ID, IN_FULL);
            tenant.when(command).expectEvents(registered(command));
        }

        @Test
        void aUsernameIsUniqueInAnyCase() {
            ada.when(register(BOB, "ADA")).expectConflict("user.username-taken at username");
        }

        @Test
        void aDeletedUsersIdIsNeverUsedAgain() {
            ada.given(new UserDeleted(ADA)).when(register(ADA, "ada")).expectConflict("id.taken at id");
        }

        @Test
        void anInactiveTenantGainsNoUser() {
            tenant.given(deactivated()).when(register(ADA, "ada")).expectConflict("tenant.inactive");
        }

        @Test
        void everyErrorComesBackAtOnce() {
            ada.given(bob, deactivated())
                    .when(register(ADA, "bob"))
                    .expectConflict("tenant.inactive", "user.username-taken at username", "id.taken at id");
        }

        @Test
        void anExternalIdInUseIsAWarning() {
            RegisterUser command = register(ADA, "ada", EXTERNAL_ID, Person.UNKNOWN);
            tenant.given(bob).when(command).expectWarning("user.external-id-in-use at externalId", registered(command));
        }

        @Test
        void anEmailInUseIsAWarning() {
            RegisterUser command = register(ADA, "ada", null, WITH_EMAIL);
            tenant.given(bob).when(command).expectWarning("user.email-in-use at emails[0].value", registered(command));
        }

        @Test
        void aDoubtfulPhoneNumberIsKeptWithAWarning() {
            RegisterUser command =
                    register(ADA, "ada", null, IN_FULL.withPhoneNumbers(List.of(phone("555 0100"), phone("ask Bob"))));
            tenant.when(command).expectWarning("phone.doubtful at phoneNumbers[1].value", registered(command));
        }

        @Test
        void aHundredContactsOfEachKindAreAccepted() {
            RegisterUser command = register(ADA, "ada", null, withContacts(100));
            tenant.when(command).expectEvents(registered(command));
        }

        @Test
        void moreThanAHundredContactsOfAnyKindAreRefused() {
            tenant.when(register(ADA, "ada", null, withContacts(101)))
                    .expectRefusal(
                            Refusal.Kind.INVALID,
                            "list.too-long at emails",
                            "list.too-long at phoneNumbers",
                            "list.too-long at addresses");
        }
    }

    @Nested
    class Changing {
        private final Fixture renameable = ada.given(new TenantPolicyChanged(ACME, RENAMING_ALLOWED));

        @Test
        void eachDifferenceIsRecordedByItsOwnEvent() {
            renameable
                    .when(change("lovelace", EXTERNAL_ID, IN_FULL, new Enablement(false, NOW, LATER)))
                    .expectEvents(
                            new UsernameChanged(ADA, Username.of("lovelace")),
                                    new UserExternalIdChanged(ADA, EXTERNAL_ID),
                            new DisplayNameChanged(ADA, IN_FULL.displayName()),
                                    new PersonNameChanged(ADA, IN_FULL.name()),
                            new EmailsChanged(ADA, IN_FULL.emails()),
                                    new PhoneNumbersChanged(ADA, IN_FULL.phoneNumbers()),
                            new AddressesChanged(ADA, IN_FULL.addresses()),
                                    new AttributesChanged(ADA, IN_FULL.attributes()),
                            new UserWindowChanged(ADA, new Window(NOW, LATER)), new UserDisabled(ADA));
        }

        @Test
        void aChangeCanEnableADisabledUser() {
            ada.given(new UserDisabled(ADA)).when(change(null, Person.UNKNOWN)).expectEvents(new UserEnabled(ADA));
        }

        @Test
        void aChangeThatChangesNothingRecordsNothingEvenInAnInactiveTenant() {
            ada.given(deactivated()).when(change(null, Person.UNKNOWN)).expectNoEvents();
        }

        @Test
        void aUserOfAnInactiveTenantCannotBeChanged() {
            ada.given(deactivated()).when(change(null, WITH_EMAIL)).expectConflict("tenant.inactive");
        }

        @Test
        void aUsernameIsFixedUnlessTheTenantAllowsChange() {
            ada.when(rename("lovelace")).expectConflict("user.username-fixed at username");
        }

        @Test
        void aUserMayRespellTheirOwnUsername() {
            renameable.when(rename("Ada")).expectEvents(new UsernameChanged(ADA, Username.of("Ada")));
        }

        @Test
        void aUserCannotTakeAnothersUsername() {
            renameable.given(bob).when(rename("BOB")).expectConflict("user.username-taken at username");
        }

        @Test
        void takingAnExternalIdInUseIsAWarning() {
            ada.given(bob)
                    .when(change(EXTERNAL_ID, Person.UNKNOWN))
                    .expectWarning(
                            "user.external-id-in-use at externalId", new UserExternalIdChanged(ADA, EXTERNAL_ID));
        }

        @Test
        void takingAnEmailInUseIsAWarning() {
            ada.given(bob)
                    .when(change(null, WITH_EMAIL))
                    .expectWarning("user.email-in-use at emails[0].value", new EmailsChanged(ADA, WITH_EMAIL.emails()));
        }

        @Test
        void aUsersOwnEmailIsNotInUse() {
            List<Email> both = List.of(email("ada@example.com"), email("ada@example.org"));
            ada.given(new EmailsChanged(ADA, WITH_EMAIL.emails()))
                    .when(change(null, WITH_EMAIL.withEmails(both)))
                    .expectEvents(new EmailsChanged(ADA, both));
        }

        @Test
        void anOldWarningIsNotRepeated() {
            Line displayName = Line.of("Countess");
            tenant.given(bob, registered(register(ADA, "ada", EXTERNAL_ID, WITH_EMAIL)))
                    .when(change(EXTERNAL_ID, WITH_EMAIL.withDisplayName(displayName)))
                    .expectEvents(new DisplayNameChanged(ADA, displayName));
        }

        @Test
        void aDeletedUserCannotBeChanged() {
            ada.given(new UserDeleted(ADA)).when(change(null, WITH_EMAIL)).expectNotFound("user");
        }
    }

    @Nested
    class EnablingAndDisabling {
        private final Fixture disabled = ada.given(new UserDisabled(ADA));

        @Test
        void aUserCanBeDisabledEvenInAnInactiveTenant() {
            ada.given(deactivated()).when(new DisableUser(ADA)).expectEvents(new UserDisabled(ADA));
        }

        @Test
        void disablingADisabledUserRecordsNothing() {
            disabled.when(new DisableUser(ADA)).expectNoEvents();
        }

        @Test
        void aDisabledUserCanBeEnabled() {
            disabled.when(new EnableUser(ADA)).expectEvents(new UserEnabled(ADA));
        }

        @Test
        void enablingAnEnabledUserRecordsNothingEvenInAnInactiveTenant() {
            ada.given(deactivated()).when(new EnableUser(ADA)).expectNoEvents();
        }

        @Test
        void nobodyIsEnabledInAnInactiveTenant() {
            disabled.given(deactivated()).when(new EnableUser(ADA)).expectConflict("tenant.inactive");
        }

        @Test
        void aDeletedUserCanBeNeitherEnabledNorDisabled() {
            Fixture deleted = ada.given(new UserDeleted(ADA));
            deleted.when(new EnableUser(ADA)).expectNotFound("user");
            deleted.when(new DisableUser(ADA)).expectNotFound("user");
        }
    }

    @Nested
    class Deleting {
        @Test
        void aUserCanBeDeletedEvenInAnInactiveTenant() {
            ada.given(deactivated()).when(new DeleteUser(ADA)).expectEvents(new UserDeleted(ADA));
        }

        @Test
        void deletingADeletedUserRecordsNothing() {
            ada.given(new UserDeleted(ADA)).when(new DeleteUser(ADA)).expectNoEvents();
        }

        @Test
        void aUserWhosePersonalValuesAreGoneCanStillBeDeleted() {
            tenant.given(
                            registered(register(ADA, "ada"), null),
                            new EmailsChanged(ADA, null),
                            new AttributesChanged(ADA, null))
                    .when(new DeleteUser(ADA))
                    .expectEvents(new UserDeleted(ADA));
        }
    }

    private static Person withContacts(int count) {
        return Person.UNKNOWN
                .withEmails(Collections.nCopies(count, email("ada@example.com")))
                .withPhoneNumbers(Collections.nCopies(count, phone("555 0100")))
                .withAddresses(Collections.nCopies(count, address("London")));
    }

    private static ChangeUser rename(String username) {
        return change(username, null, Person.UNKNOWN, Enablement.INDEFINITE);
    }

    private static ChangeUser change(@Nullable ExternalId externalId, Person person) {
        return change("ada", externalId, person, Enablement.INDEFINITE);
    }

    private static ChangeUser change(
            String username, @Nullable ExternalId externalId, Person person, Enablement enablement) {
        return new ChangeUser(ADA, Username.of(username), externalId, person, enablement);
    }
}
