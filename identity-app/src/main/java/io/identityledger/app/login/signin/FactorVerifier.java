package io.identityledger.app.login.signin;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.factor.Passkeys;
import io.identityledger.app.login.session.Authentication;
import io.identityledger.app.login.session.Session;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.AccountQueries;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks each kind of factor. Whatever is wrong, the refusal is the same, and only the log learns the cause. */
@Component
public final class FactorVerifier {
    /** @param application the one that is being signed in to, if any */
    public record Occasion(
            DirectoryView view, Origin origin, @Nullable Application application) {}

    private final PasswordCheck passwords;
    private final HashUpgrade hashUpgrade;
    private final CodeCheck codes;
    private final Passkeys passkeys;
    private final SignInLog log;

    FactorVerifier(
            PasswordCheck passwords, HashUpgrade hashUpgrade, CodeCheck codes, Passkeys passkeys, SignInLog log) {
        this.passwords = passwords;
        this.hashUpgrade = hashUpgrade;
        this.codes = codes;
        this.passkeys = passkeys;
        this.log = log;
    }

    public VerifiedFactors password(Occasion occasion, String username, String password) {
        PasswordCheck.Claim claim =
                PasswordCheck.Claim.in(occasion.view, username, occasion.origin, occasion.application);
        if (!passwords.passes(claim, password)) {
            throw failed();
        }
        Version<User> user = requireNonNull(claim.user());
        hashUpgrade.upgrade(claim.attempt().log(), user, password, occasion.origin);
        return new VerifiedFactors(
                user.state().id(), Authentication.byPassword(occasion.view.instant()), claim.attempt());
    }

    /** Takes as long as a wrong password does. */
    public Refusal inNoTenant(String tenant, String username, String password, Origin origin) {
        passwords.passes(PasswordCheck.Claim.inNoTenant(tenant, username, origin), password);
        return failed();
    }

    /** For a change that needs one's own password. Guesses made here are throttled and logged like those at sign-in. */
    public void requireCurrentPassword(DirectoryView view, User user, String password, Origin origin) {
        if (!passwords.passes(PasswordCheck.Claim.in(view, user.nameKey(), origin, null), password)) {
            throw Refusal.Kind.FORBIDDEN.at("currentPassword", "password.wrong", "Is not the current password");
        }
    }

    /** It has verified its user, so it is two factors. */
    public VerifiedFactors passkeyAlone(Occasion occasion, String response) {
        return first(
                occasion,
                passkeys.verify(occasion.view, null, response).orElseThrow(FactorVerifier::failed),
                new Authentication(occasion.view.instant(), List.of()).and(Authentication.PASSKEY));
    }

    /**
     * A provider counts as one factor, whatever it says it has asked for.
     *
     * @param user absent if the identity is nobody's here
     */
    public VerifiedFactors provider(Occasion occasion, Optional<UserId> user, Instant authenticatedAt) {
        Authentication proof = new Authentication(authenticatedAt, List.of(Authentication.PROVIDER));
        if (user.isEmpty()) {
            log.recordUnguessed(
                    new SignInAttempt(occasion.view.moment().tenant(), "", null, occasion.origin, occasion.application),
                    SignInOutcome.NOT_LINKED,
                    proof);
        }
        return first(occasion, user.orElseThrow(FactorVerifier::failed), proof);
    }

    /** What a session or a pending sign-in has shown so far. */
    public VerifiedFactors of(Occasion occasion, Session session) {
        return new VerifiedFactors(
                session.user(), session.authentication(), attempt(occasion, user(occasion, session.user())));
    }

    /** A user without a factor has no code that could be wrong. */
    public VerifiedFactors withCode(Occasion occasion, VerifiedFactors sofar, String code) {
        if (!new AccountQueries(occasion.view.snapshot()).of(sofar.user()).hasSecondFactor()) {
            return sofar;
        }
        if (!codes.passes(occasion.view, sofar.attempt(), sofar.proof(), code)) {
            throw failed();
        }
        return sofar.and(Authentication.CODE);
    }

    public VerifiedFactors withPasskey(Occasion occasion, VerifiedFactors sofar, String response) {
        return passkeys.verify(occasion.view, sofar.user(), response)
                .map(user -> sofar.and(Authentication.PASSKEY))
                .orElseThrow(FactorVerifier::failed);
    }

    private VerifiedFactors first(Occasion occasion, UserId id, Authentication proof) {
        User user = user(occasion, id);
        SignInOutcome standing = passwords.standing(occasion.view, user, proof);
        if (standing != SignInOutcome.SUCCEEDED) {
            log.recordUnguessed(attempt(occasion, user), standing, proof);
            throw failed();
        }
        return new VerifiedFactors(id, proof, attempt(occasion, user));
    }

    private static User user(Occasion occasion, UserId id) {
        return occasion.view
                .snapshot()
                .find(Tables.USERS, Ref.to(id))
                .orElseThrow(FactorVerifier::failed)
                .state();
    }

    private static SignInAttempt attempt(Occasion occasion, User user) {
        TenantId tenant = occasion.view.moment().tenant();
        return new SignInAttempt(
                tenant,
                SignInAttempt.account(tenant.value(), user.nameKey()),
                user.id(),
                occasion.origin,
                occasion.application);
    }

    private static Refusal failed() {
        return Refusal.Kind.UNAUTHENTICATED.because("sign-in.failed", "These credentials do not allow signing in");
    }
}
