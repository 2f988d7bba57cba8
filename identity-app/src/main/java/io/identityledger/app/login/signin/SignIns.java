package io.identityledger.app.login.signin;

import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.session.Admission;
import io.identityledger.app.login.session.LastActivity;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.session.Sessions;
import io.identityledger.app.login.session.SignOuts;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives a session to whoever has shown all that {@link SignInRules} asks, and logs it. */
@Component
public final class SignIns {
    private final SignInThrottle throttle;
    private final SignInLog log;
    private final Sessions sessions;
    private final SignOuts signOuts;
    private final LastActivity activity;

    SignIns(SignInThrottle throttle, SignInLog log, Sessions sessions, SignOuts signOuts, LastActivity activity) {
        this.activity = activity;
        this.throttle = throttle;
        this.log = log;
        this.sessions = sessions;
        this.signOuts = signOuts;
    }

    /** Returns a pending sign-in if a step is owed. Otherwise the browser's session goes on if it is this user's, and is signed out if not. */
    public Sessions.Opened inBrowser(DirectoryView view, VerifiedFactors proven, BrowserState browser) {
        browser.pending().ifPresent(earlier -> sessions.close(earlier.tenant(), earlier.id()));
        if (owed(view, proven).isPresent()) {
            return open(Session.Kind.PENDING, view, proven);
        }
        logSuccess(view, proven);
        browser.session()
                .filter(session -> !session.user().equals(proven.user()))
                .ifPresent(other -> signOuts.signOut(other.tenant(), other.id()));
        return browser.session()
                .filter(session -> session.user().equals(proven.user()))
                .flatMap(session -> sessions.renew(session, view.moment(), proven.proof()))
                .orElseGet(() -> open(Session.Kind.BROWSER, view, proven));
    }

    /** Returns a pending sign-in if a step is owed, with which the login pages go on. */
    public Sessions.Opened forConsole(DirectoryView view, VerifiedFactors proven) {
        return owed(view, proven).isPresent() ? open(Session.Kind.PENDING, view, proven) : forApi(view, proven);
    }

    /** Logs that someone who is signed in already has come to an application. */
    public void throughSession(DirectoryView view, Session session, Application application, Origin origin) {
        activity.signedIn(view, session.user());
        log.recordUnguessed(
                attempt(session, origin, application),
                admission(view, application, session.user()),
                session.authentication());
    }

    /** Looks for the device whose code a user has typed. Wrong codes are throttled and logged as wrong passwords are. */
    public <T> Optional<T> guessDeviceCode(Session session, Origin origin, Supplier<Optional<T>> lookup) {
        SignInAttempt attempt = attempt(session, origin, null);
        throttle.admit(attempt);
        Optional<T> found = lookup.get();
        if (found.isEmpty()) {
            log.record(attempt, SignInOutcome.WRONG_DEVICE_CODE);
        }
        return found;
    }

    Sessions.Opened forApi(DirectoryView view, VerifiedFactors proven) {
        owed(view, proven).ifPresent(step -> {
            throw refusal(step);
        });
        logSuccess(view, proven);
        return open(Session.Kind.API, view, proven);
    }

    private Optional<SignInStep> owed(DirectoryView view, VerifiedFactors proven) {
        Optional<SignInStep> step = SignInRules.owed(view, proven.user(), proven.proof());
        step.ifPresent(any -> log.recordUnguessed(proven.attempt(), SignInOutcome.INCOMPLETE, proven.proof()));
        return step;
    }

    private void logSuccess(DirectoryView view, VerifiedFactors proven) {
        activity.signedIn(view, proven.user());
        SignInOutcome outcome = admission(view, proven.attempt().application(), proven.user());
        if (outcome == SignInOutcome.SUCCEEDED) {
            log.record(proven.attempt(), outcome, proven.proof().methods());
        } else {
            log.recordUnguessed(proven.attempt(), outcome, proven.proof());
        }
    }

    private Sessions.Opened open(Session.Kind kind, DirectoryView view, VerifiedFactors proven) {
        return sessions.open(
                kind,
                view.moment(),
                proven.user(),
                proven.proof(),
                proven.attempt().origin());
    }

    private static Refusal refusal(SignInStep step) {
        return switch (step) {
            case FIRST_FACTOR, SECOND_FACTOR ->
                Refusal.Kind.UNAUTHENTICATED.at(
                        "code",
                        "sign-in.second-factor-needed",
                        "Give a code from the user's authenticator app, or a recovery code");
            case NEW_PASSWORD ->
                Refusal.Kind.UNAUTHENTICATED.because(
                        "sign-in.new-password-needed",
                        "The password is temporary. Sign in at the issuer's /account page to choose another");
            case ENROLMENT ->
                Refusal.Kind.UNAUTHENTICATED.because(
                        "sign-in.enrolment-needed",
                        "The user needs a second factor. Sign in at the issuer's /account page to add one");
        };
    }

    private static SignInOutcome admission(DirectoryView view, @Nullable Application application, UserId user) {
        return application == null || Admission.of(view, application, user).isPresent()
                ? SignInOutcome.SUCCEEDED
                : SignInOutcome.NOT_ADMITTED;
    }

    private static SignInAttempt attempt(Session session, Origin origin, @Nullable Application application) {
        return new SignInAttempt(
                session.tenant(),
                SignInAttempt.account(List.of(session.tenant(), session.user()), ""),
                session.user(),
                origin,
                application);
    }
}
