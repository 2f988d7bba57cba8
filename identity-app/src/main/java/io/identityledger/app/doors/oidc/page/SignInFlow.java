package io.identityledger.app.doors.oidc.page;

import io.identityledger.app.doors.oidc.Endpoint;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.session.Sessions;
import io.identityledger.app.login.signin.BrowserState;
import io.identityledger.app.login.signin.SignInRequirement;
import io.identityledger.app.login.signin.SignInRules;
import io.identityledger.domain.validation.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Leads a browser through the steps that {@link SignInRules} asks for, on behalf of any page that needs a session. */
@Component
public final class SignInFlow {
    private final Sessions sessions;
    private final SignInRules rules;
    private final StepPages pages;
    private final StepActions actions;
    private final DirectoryReads reads;

    SignInFlow(Sessions sessions, SignInRules rules, StepPages pages, StepActions actions, DirectoryReads reads) {
        this.sessions = sessions;
        this.rules = rules;
        this.pages = pages;
        this.actions = actions;
        this.reads = reads;
    }

    /** The endpoints of a page that only needs someone to be signed in. */
    public List<Endpoint> guarding(String path, BiFunction<Exchange, Session, Answer> page) {
        return guarding(path, now -> SignInRequirement.NONE, page);
    }

    List<Endpoint> guarding(
            String path, Function<Instant, SignInRequirement> requirement, BiFunction<Exchange, Session, Answer> page) {
        Function<Exchange, SignInTarget> purpose = exchange -> new SignInTarget(
                path, exchange.query(), null, requirement.apply(exchange.view().instant()));
        return List.of(
                LoginPage.at(Endpoint.GET_OR_POST, path, exchange -> require(exchange, purpose.apply(exchange), page)),
                LoginPage.at(
                        Endpoint.GET_OR_POST,
                        path + SignInTarget.FORM,
                        exchange -> resume(exchange, purpose.apply(exchange), (later, session) -> {
                            String query = purpose.apply(exchange).query();
                            return LoginPage.redirect(
                                    exchange.path(path) + (query.length() < LoginPage.LONGEST_LOCATION ? query : ""));
                        })));
    }

    BrowserState state(Exchange exchange) {
        return new BrowserState(find(exchange, Session.Kind.BROWSER), find(exchange, Session.Kind.PENDING));
    }

    SignInRules.Next next(Exchange exchange, SignInRequirement requirement) {
        return rules.next(exchange.view(), state(exchange), requirement);
    }

    /** Goes on if the browser's session will do, and otherwise shows the next step. */
    Answer require(Exchange exchange, SignInTarget purpose, BiFunction<Exchange, Session, Answer> then) {
        SignInRules.Next next = next(exchange, purpose.requirement());
        return next.signedIn()
                .map(session -> then.apply(exchange, session))
                .orElseGet(() -> pages.show(exchange, new LoginPage(exchange), purpose, next));
    }

    /** The same at the form's own address, after taking the step that was sent there. */
    Answer resume(Exchange exchange, SignInTarget purpose, BiFunction<Exchange, Session, Answer> then) {
        if (!exchange.isPost()) {
            return require(exchange, purpose, then);
        }
        if (!Cookies.isOwnForm(exchange) || exchange.form().ifSingle("restart").isPresent()) {
            LoginPage page = new LoginPage(exchange);
            return pages.firstFactor(
                    exchange, Cookies.isOwnForm(exchange) ? page : page.complaining("tryOnceMore"), purpose);
        }
        BrowserState browser = state(exchange);
        SignInRules.Next next = rules.next(exchange.view(), browser, purpose.requirement());
        Supplier<Exchange> later = () -> exchange.at(reads.afresh(exchange.view()));
        try {
            return actions.take(new StepActions.Turn(exchange, purpose, browser, next, later, this::state))
                    .orElseGet(() -> require(later.get(), purpose, then));
        } catch (Refusal refusal) {
            boolean first = StepActions.isFirstFactor(exchange) || next.step() == null;
            LoginPage page = new LoginPage(exchange).explaining(refusal);
            if (refusal.code().equals("sign-in.failed")) {
                page.complaining(
                        exchange.form().ifSingle("passkey").isPresent()
                                ? "passkeyFailed"
                                : first ? "failed" : "factor.wrong-code");
            }
            Answer again =
                    first ? pages.firstFactor(exchange, page, purpose) : pages.show(exchange, page, purpose, next);
            return again.status() == 429
                    ? again.with(
                            "Retry-After", String.valueOf(refusal.retryAfter().toSeconds() + 1))
                    : again;
        }
    }

    private Optional<Session> find(Exchange exchange, Session.Kind kind) {
        return Cookies.token(exchange, kind).flatMap(token -> sessions.find(token, exchange.view()));
    }
}
