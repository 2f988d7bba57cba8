package io.identityledger.domain.user;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import io.identityledger.domain.id.UsedIds;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Aggregate;
import io.identityledger.domain.person.Person;
import io.identityledger.domain.tenant.Tenant;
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
import io.identityledger.domain.validation.Notification;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

public final class UserAggregate extends Aggregate<User> {

    UserAggregate() {
        super("user");
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    Notification handle(RegisterUser command, Tenant tenant, Users users, UsedIds ids) {
        var registered = UserRegistered.of(
                command.id(), command.username(), command.externalId(), command.person(), command.enablement());
        Notification findings = new UserProvisioning(tenant, users)
                .checkNew(registered.state())
                .and(command.id(), ids.mustBeNew())
                .orRefuse();
        apply(registered);
        return findings;
    }

    @CommandHandler
    Notification handle(ChangeUser command, Tenant tenant, Users users) {
        UserId id = command.id();
        Person person = command.person();
        User wanted = current()
                .identifiedBy(command.username(), command.externalId())
                .with(person)
                .with(command.enablement());
        if (wanted.equals(current())) {
            return Notification.NONE;
        }
        Notification findings = new UserProvisioning(tenant, users)
                .checkChange(current(), wanted)
                .orRefuse();
        applyIfNew(new UsernameChanged(id, command.username()));
        applyIfNew(new UserExternalIdChanged(id, command.externalId()));
        applyIfNew(new DisplayNameChanged(id, person.displayName()));
        applyIfNew(new PersonNameChanged(id, person.name()));
        applyIfNew(new EmailsChanged(id, person.emails()));
        applyIfNew(new PhoneNumbersChanged(id, person.phoneNumbers()));
        applyIfNew(new AddressesChanged(id, person.addresses()));
        applyIfNew(new AttributesChanged(id, person.attributes()));
        applyIfNew(new UserWindowChanged(id, command.enablement().window()));
        if (command.enablement().enabled() != current().enablement().enabled()) {
            apply(command.enablement().enabled() ? new UserEnabled(id) : new UserDisabled(id));
        }
        return findings;
    }

    @CommandHandler
    void handle(EnableUser command, Tenant tenant) {
        if (!current().enablement().enabled()) {
            Notification.check(tenant, Tenant.ACTIVE).orRefuse();
            apply(new UserEnabled(command.id()));
        }
    }

    @CommandHandler
    void handle(DisableUser command) {
        if (current().enablement().enabled()) {
            apply(new UserDisabled(command.id()));
        }
    }

    @CommandHandler
    void handle(DeleteUser command) {
        if (existing().isPresent()) {
            apply(new UserDeleted(command.id()));
        }
    }
}
