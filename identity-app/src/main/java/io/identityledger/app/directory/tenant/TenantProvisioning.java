package io.identityledger.app.directory.tenant;

import io.identityledger.app.directory.password.PasswordHasher;
import io.identityledger.app.directory.user.NewUser;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.app.platform.crypto.Randomness;
import io.identityledger.app.platform.json.JsonBinder;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.LinkCommand.GrantRole;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.tenant.Policy;
import io.identityledger.domain.tenant.TenantCommand.ProvisionTenant;
import io.identityledger.domain.user.UserCommand.RegisterUser;
import io.identityledger.domain.validation.Refusal;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The one command without a tenant to lock. It holds the system log's lock while it starts the new tenant's log. */
@Component
record TenantProvisioning(PasswordHasher hasher, PublicUrl url) {
    CommandStep prepare(Call call) {
        ZoneId zone = call.body(NewTenant.class).policy().timeZone();
        NewTenant tenant = JsonBinder.bind(call.json(), NewTenant.class, zone);
        TenantId id = new TenantId(call.newId(tenant.id()));
        Function<Change, TenantAnswer.@Nullable Administrator> appointment = tenant.administrator() == null
                ? change -> null
                : appointment(tenant.administrator(), id, tenant.policy());
        return system -> system.openTenantLog(id, change -> {
            change.send(new ProvisionTenant(id, tenant.name(), tenant.description(), tenant.policy()));
            Arrays.stream(BuiltInRole.values()).forEach(role -> change.send(role.creation(id)));
            return TenantAnswer.after(change, appointment.apply(change), url)
                    .created(call.location(id))
                    .with(change.takeFindings().within("administrator"))
                    .at(change.revision());
        });
    }

    private Function<Change, TenantAnswer.@Nullable Administrator> appointment(
            NewUser user, TenantId tenant, Policy policy) {
        Password password = user.password() != null ? user.password() : generated(policy);
        RegisterUser registration =
                user.command(user.id() != null ? user.id() : new UserId(Ids.next()), hasher.hash(tenant, password));
        return change -> {
            try {
                change.send(registration);
            } catch (Refusal refusal) {
                throw refusal.within("administrator");
            }
            change.send(new GrantRole(BuiltInRole.ADMINISTRATOR.in(tenant), Member.of(registration.id()), null));
            return new TenantAnswer.Administrator(
                    registration.id(), user.username(), user.password() == null ? password.value() : null);
        };
    }

    private static Password generated(Policy policy) {
        int length = Math.min(Password.LONGEST, Math.max(24, policy.minimumPasswordLength()));
        return Password.of(Digests.base64(Randomness.bytes(length)).substring(0, length));
    }
}
