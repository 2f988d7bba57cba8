package io.identityledger.app.login.session;

import io.identityledger.app.directory.account.ProviderList;
import io.identityledger.app.directory.account.ValueOrigins;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.domain.provider.ProviderSettings;
import io.identityledger.domain.user.User;
import io.identityledger.projections.directory.AccountQueries;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.List;
import org.springframework.stereotype.Component;

/** What a tenant asks of a sign-in. It is judged at every use of a session or a token, so a tighter policy reaches those that exist. */
@Component
public record SignInPolicy(ProviderList providers) {
    public boolean allows(DirectoryView view, UserId user, Authentication proof) {
        return (proof.isMultiFactor() || !needsSecondFactor(view, user)) && allowsFirstFactor(view, user, proof);
    }

    public static boolean needsSecondFactor(DirectoryView view, UserId user) {
        return switch (view.tenant().state().policy().whoNeedsASecondFactor()) {
            case EVERYONE -> true;
            case ADMINISTRATORS -> new AccountQueries(view.snapshot()).isAdministrator(user);
            case OPTIONAL -> false;
        };
    }

    public boolean allowsFirstFactor(DirectoryView view, UserId user, Authentication proof) {
        return proof.used(Authentication.PROVIDER)
                ? providers.of(view).stream().anyMatch(provider -> trustsLink(view, user, provider))
                : allowsLocalMethods(view, user);
    }

    /** Passwords, passkeys and resets. An administrator with a second factor keeps them, as a way back in. */
    public boolean allowsLocalMethods(DirectoryView view, UserId user) {
        AccountQueries accounts = new AccountQueries(view.snapshot());
        return providers.of(view).stream()
                        .filter(provider -> provider.settings().required())
                        .noneMatch(provider -> belongsTo(view, user, provider.settings()))
                || (accounts.isAdministrator(user) && accounts.of(user).hasSecondFactor());
    }

    public static boolean trustsLink(DirectoryView view, UserId user, IdentityProvider provider) {
        AccountQueries accounts = new AccountQueries(view.snapshot());
        return accounts.of(user)
                .linkTo(provider.settings().issuer())
                .filter(link -> link.vouched() || !accounts.isPrivileged(user))
                .isPresent();
    }

    private static boolean belongsTo(DirectoryView view, UserId id, ProviderSettings provider) {
        Snapshot snapshot = view.snapshot();
        if (new AccountQueries(snapshot).of(id).linkTo(provider.issuer()).isPresent()) {
            return true;
        }
        User user = snapshot.find(Tables.USERS, Ref.to(id)).map(Version::state).orElse(null);
        return user != null
                && !provider.domains().isEmpty()
                && (provider.covers(String.valueOf(user.username()))
                        || snapshot.cache()
                                .recall(
                                        List.of(
                                                ValueOrigins.class,
                                                id,
                                                view.moment().revision()),
                                        () -> new ValueOrigins(snapshot, user).asProvisioned())
                                .map(then -> then.person().emails().stream()
                                        .anyMatch(email ->
                                                provider.covers(email.value().value())))
                                .orElse(true));
    }
}
