package io.identityledger.domain.user;

import io.identityledger.domain.Fixture;
import io.identityledger.domain.Samples;
import io.identityledger.domain.credential.Authority;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.credential.PasswordHash;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.link.AssignmentEvent.RoleGranted;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.tenant.Policy;
import io.identityledger.domain.tenant.TenantEvent.TenantProvisioned;
import io.identityledger.domain.user.UserCommand.SetPassword;
import io.identityledger.domain.user.UserEvent.PasswordChanged;
import io.identityledger.domain.user.UserEvent.PasswordRemoved;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Window;
import java.time.ZoneOffset;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PasswordChangeTest {
    private static final PasswordHash HASH = new PasswordHash("$argon2id$sample");
    private static final NewPassword PASSWORD = new NewPassword(Password.of("tall green ladder"), HASH);

    private final Fixture ada =
            new Fixture(UserAggregate.class).given(Samples.registered(Samples.ADA, "Ada of Lovelace Hall"));
    private final Fixture auditor =
            ada.given(new RoleGranted(BuiltInRole.AUDITOR.in(Samples.ACME), Member.of(Samples.ADA), Window.ALWAYS));

    @Test
    void aPasswordIsRecordedByItsHashAlone() {
        ada.when(reset(PASSWORD)).expectEvents(new PasswordChanged(Samples.ADA, HASH));
    }

    @Test
    void theTenantsMinimumAndTheUsernameAreCheckedTogether() {
        ada.given(new TenantProvisioned(Samples.ACME, Name.of("Acme"), null, new Policy(ZoneOffset.UTC, false, 30)))
                .when(reset(new NewPassword(Password.of("ada of lovelace HALL"), HASH)))
                .expectRefusal(
                        Refusal.Kind.INVALID, "password.too-short at password", "password.is-username at password");
    }

    @Test
    void onlyAnAdministratorResetsThePasswordOfAPrivilegedUser() {
        auditor.when(reset(PASSWORD)).expectRefusal(Refusal.Kind.FORBIDDEN, "permission.denied");
        auditor.when(reset(PASSWORD), new Authority(Set.of(Scope.ADMIN), null))
                .expectEvents(new PasswordChanged(Samples.ADA, HASH));
    }

    @Test
    void ownersChangeTheirPasswordOnlyByShowingIt() {
        Authority self = new Authority(Set.of(Scope.ADMIN), Samples.ADA);

        auditor.when(new SetPassword(Samples.ADA, PASSWORD, true), self)
                .expectEvents(new PasswordChanged(Samples.ADA, HASH));
        auditor.when(reset(PASSWORD), self).expectRefusal(Refusal.Kind.FORBIDDEN, "permission.denied at password");
    }

    @Test
    void removingAnAbsentPasswordRecordsNothing() {
        ada.when(reset(null)).expectNoEvents();
        ada.given(new PasswordChanged(Samples.ADA, HASH))
                .when(reset(null))
                .expectEvents(new PasswordRemoved(Samples.ADA));
    }

    private static SetPassword reset(NewPassword password) {
        return new SetPassword(Samples.ADA, password, false);
    }
}
