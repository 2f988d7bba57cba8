package io.identityledger.app.login.signin;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.session.Authentication;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.session.SignInPolicy;
import io.identityledger.domain.account.Account;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.directory.AccountQueries;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The one place that says whether a sign-in is complete, for every door. */
@Component
public record SignInRules(SignInPolicy policy) {
    /**
     * @param step absent if the subject is a session that will do
     * @param subject the session or pending sign-in that the step is for
     */
    public record Next(@Nullable SignInStep step, @Nullable Session subject) {
        private static final Next START = new Next(SignInStep.FIRST_FACTOR, null);

        public Optional<Session> signedIn() {
            return Optional.ofNullable(step == null ? subject : null);
        }
    }

    public Next next(DirectoryView view, BrowserState browser, SignInRequirement requirement) {
        Predicate<Session> usable = each ->
                requirement.isInTime(each) && policy.allowsFirstFactor(view, each.user(), each.authentication());
        Next bySession = browser.session()
                .filter(usable)
                .map(session -> strengthening(view, session, requirement))
                .orElse(Next.START);
        return browser.pending()
                .filter(usable)
                .filter(pending -> bySession
                        .signedIn()
                        .filter(session -> session.user().equals(pending.user()))
                        .isEmpty())
                .flatMap(pending ->
                        owed(view, pending.user(), pending.authentication()).map(step -> new Next(step, pending)))
                .orElse(bySession);
    }

    public boolean isRecent(DirectoryView view, Session session) {
        return next(
                        view,
                        new BrowserState(Optional.of(session), Optional.empty()),
                        SignInRequirement.recent(view.instant()))
                .signedIn()
                .isPresent();
    }

    /** What a new sign-in owes once it has shown this much. */
    static Optional<SignInStep> owed(DirectoryView view, UserId user, Authentication proof) {
        Account account = new AccountQueries(view.snapshot()).of(user);
        if (!proof.isMultiFactor() && account.hasSecondFactor()) {
            return Optional.of(SignInStep.SECOND_FACTOR);
        }
        if (proof.used(Authentication.PASSWORD)
                && view.snapshot().get(Tables.USERS, Ref.to(user)).state().owesPassword() != null) {
            return Optional.of(SignInStep.NEW_PASSWORD);
        }
        return !proof.isMultiFactor() && (account.owesEnrolment() || SignInPolicy.needsSecondFactor(view, user))
                ? Optional.of(SignInStep.ENROLMENT)
                : Optional.empty();
    }

    /** A session that was complete when it began goes on after its user has added a factor, until something asks for that. */
    private static Next strengthening(DirectoryView view, Session session, SignInRequirement requirement) {
        boolean needed = requirement.secondFactor() == SignInRequirement.SecondFactor.ALWAYS
                || SignInPolicy.needsSecondFactor(view, session.user());
        if (session.authentication().isMultiFactor()
                || (!needed && requirement.secondFactor() == SignInRequirement.SecondFactor.BY_POLICY)) {
            return new Next(null, session);
        }
        if (new AccountQueries(view.snapshot()).of(session.user()).hasSecondFactor()) {
            return new Next(SignInStep.SECOND_FACTOR, session);
        }
        if (!needed) {
            return new Next(null, session);
        }
        return SignInRequirement.recent(view.instant()).isInTime(session)
                ? new Next(SignInStep.ENROLMENT, session)
                : Next.START;
    }
}
