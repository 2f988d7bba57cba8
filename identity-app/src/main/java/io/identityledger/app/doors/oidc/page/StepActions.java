package io.identityledger.app.doors.oidc.page;

import io.identityledger.app.directory.account.ProviderList;
import io.identityledger.app.directory.account.StoredSecret;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.login.account.OwnChanges;
import io.identityledger.app.login.account.OwnPasswords;
import io.identityledger.app.login.factor.Enrolments;
import io.identityledger.app.login.factor.Passkeys;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.signin.BrowserState;
import io.identityledger.app.login.signin.FactorVerifier;
import io.identityledger.app.login.signin.SignInRules;
import io.identityledger.app.login.signin.SignInStep;
import io.identityledger.app.login.signin.SignIns;
import io.identityledger.app.login.signin.VerifiedFactors;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Takes the step of a sign-in that a form has sent. */
@Component
record StepActions(
        FactorVerifier verifier,
        SignIns signIns,
        Passkeys passkeys,
        Enrolments enrolments,
        OwnChanges changes,
        OwnPasswords passwords,
        ProviderList providers,
        ProviderRedirects redirects) {
    /**
     * @param later the exchange as it stands after a change
     * @param state reads a browser's cookies
     */
    record Turn(
            Exchange exchange,
            SignInTarget purpose,
            BrowserState browser,
            SignInRules.Next next,
            Supplier<Exchange> later,
            Function<Exchange, BrowserState> state) {
        FactorVerifier.Occasion occasion(Exchange at) {
            return new FactorVerifier.Occasion(at.view(), at.origin(), purpose.application());
        }
    }

    /** Anyone can start again at any time. */
    static boolean isFirstFactor(Exchange exchange) {
        return exchange.form().ifSingle("step").isEmpty();
    }

    /** Empty unless the step has an answer of its own. One that is not the next any more is passed over. */
    Optional<Answer> take(Turn turn) {
        Exchange exchange = turn.exchange;
        SignInStep step = turn.next.step();
        Session subject = turn.next.subject();
        if (isFirstFactor(exchange)) {
            return firstFactor(turn);
        }
        if (step == null || subject == null || !exchange.typed("step").equals(Json.name(step))) {
            return Optional.empty();
        }
        if (step == SignInStep.SECOND_FACTOR) {
            FactorVerifier.Occasion occasion = turn.occasion(exchange);
            VerifiedFactors sofar = verifier.of(occasion, subject);
            return advance(
                    turn,
                    exchange.form()
                            .ifSingle("passkey")
                            .map(response -> verifier.withPasskey(occasion, sofar, response))
                            .orElseGet(() -> verifier.withCode(occasion, sofar, exchange.typed("code"))));
        }
        List<String> recoveryCodes = List.of();
        if (step == SignInStep.NEW_PASSWORD) {
            passwords.replace(exchange.view(), subject, exchange.typed("password"), exchange.origin());
        } else {
            recoveryCodes = enrol(exchange, subject);
        }
        advanceAfterChange(turn, subject);
        return Optional.of(recoveryCodes)
                .filter(codes -> !codes.isEmpty())
                .map(codes -> StepPages.recoveryCodes(exchange, codes, turn.purpose.form()));
    }

    /** Adds the factor that the form has proved, and returns any recovery codes. */
    List<String> enrol(Exchange exchange, Session subject) {
        Optional<String> response = exchange.form().ifSingle("passkey");
        if (response.isPresent()) {
            StoredSecret credential = passkeys.verifyNew(exchange.view(), subject.user(), response.get())
                    .orElseThrow(() -> Refusal.invalid("passkey.refused", "The passkey could not be verified"));
            return changes.make(
                    subject, exchange.origin(), change -> enrolments.addPasskey(change, subject, credential));
        }
        Enrolments.PendingTotp pending = enrolments.pendingTotp(subject).orElseThrow(() -> Refusal.notFound("factor"));
        return changes.make(
                subject,
                exchange.origin(),
                change -> enrolments.confirmTotp(change, subject, pending, exchange.typed("code")));
    }

    /** A name leads to its domain's provider, whether or not it is anyone's. A password is tried first, since administrators keep theirs. */
    private Optional<Answer> firstFactor(Turn turn) {
        Exchange exchange = turn.exchange;
        Optional<String> passkey = exchange.form().ifSingle("passkey");
        if (passkey.isPresent()) {
            return advance(turn, verifier.passkeyAlone(turn.occasion(exchange), passkey.get()));
        }
        Optional<IdentityProvider> byDomain = providers.of(exchange.view()).stream()
                .filter(provider -> provider.settings().covers(exchange.typed("username")))
                .findFirst();
        Optional<IdentityProvider> chosen = providers
                .find(exchange.view(), exchange.typed("provider"))
                .or(() -> byDomain.filter(provider -> exchange.typed("password").isEmpty()));
        if (chosen.isPresent()) {
            return Optional.of(redirects.toSignIn(exchange, chosen.get(), turn.purpose));
        }
        try {
            return advance(
                    turn,
                    verifier.password(turn.occasion(exchange), exchange.typed("username"), exchange.typed("password")));
        } catch (Refusal refusal) {
            return Optional.of(redirects.toSignIn(
                    exchange,
                    byDomain.filter(provider -> provider.settings().required()).orElseThrow(() -> refusal),
                    turn.purpose));
        }
    }

    private Optional<Answer> advance(Turn turn, VerifiedFactors proven) {
        Cookies.keep(turn.exchange, signIns.inBrowser(turn.exchange.view(), proven, turn.browser));
        return Optional.empty();
    }

    /** The sign-in is read again, since the change has added to it and anything else may have ended it. */
    private void advanceAfterChange(Turn turn, Session subject) {
        Exchange later = turn.later.get();
        BrowserState browser = turn.state.apply(later);
        Stream.concat(browser.pending().stream(), browser.session().stream())
                .filter(found -> found.id().equals(subject.id()))
                .findAny()
                .ifPresent(found -> Cookies.keep(
                        later, signIns.inBrowser(later.view(), verifier.of(turn.occasion(later), found), browser)));
    }
}
