package io.identityledger.app.doors.oidc.page;

import io.identityledger.app.directory.account.ProviderList;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.login.account.EmailVerifications;
import io.identityledger.app.login.account.OwnChanges;
import io.identityledger.app.login.account.OwnPasswords;
import io.identityledger.app.login.factor.Enrolments;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.login.provider.ProviderUsers;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.session.SignOuts;
import io.identityledger.app.login.signin.FactorVerifier;
import io.identityledger.app.login.signin.SignInRules;
import io.identityledger.domain.id.FactorId;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What the account page's buttons do. Each is known by the name of a field. */
@Component
record AccountActions(
        SignOuts signOuts,
        SignInRules rules,
        FactorVerifier verifier,
        OwnPasswords passwords,
        OwnChanges changes,
        Enrolments enrolments,
        StepPages pages,
        StepActions steps,
        EmailVerifications verifications,
        ProviderList providers,
        ProviderRedirects redirects,
        DirectoryReads reads) {

    Answer take(Exchange exchange, Session session) {
        if (!Cookies.isOwnForm(exchange)) {
            return back(exchange, "");
        }
        return needingNoMore(exchange, session)
                .orElseGet(() -> isRecent(exchange, session)
                        ? needingRecentSignIn(exchange, session)
                        : LoginPage.redirect(exchange.path(AccountPages.CONFIRM)));
    }

    boolean isRecent(Exchange exchange, Session session) {
        return rules.isRecent(exchange.view(), session);
    }

    /** These take access away, or come with a proof of their own. */
    private Optional<Answer> needingNoMore(Exchange exchange, Session session) {
        OAuthParameters form = exchange.form();
        if (form.ifSingle("currentPassword").isPresent()) {
            verifier.requireCurrentPassword(
                    exchange.view(),
                    exchange.view()
                            .snapshot()
                            .get(Tables.USERS, Ref.to(session.user()))
                            .state(),
                    exchange.typed("currentPassword"),
                    exchange.origin());
            passwords.replace(exchange.view(), session, exchange.typed("password"), exchange.origin());
            return Optional.of(back(exchange, "saved"));
        }
        if (form.ifSingle("code").isPresent() && form.ifSingle("passkey").isEmpty()) {
            try {
                return Optional.of(withCodes(exchange, steps.enrol(exchange, session)));
            } catch (Refusal refusal) {
                return Optional.of(
                        isRecent(exchange, session)
                                ? enrolment(exchange, new LoginPage(exchange).explaining(refusal), session)
                                : LoginPage.redirect(exchange.path(AccountPages.CONFIRM)));
            }
        }
        form.ifSingle("session")
                .flatMap(Ids::parse)
                .ifPresent(other -> signOuts.revoke(session.tenant(), session.user(), other));
        form.ifSingle("application")
                .flatMap(Ids::parse)
                .ifPresent(client -> signOuts.revokeClient(session.tenant(), session.user(), client));
        form.ifSingle("everywhere").ifPresent(asked -> signOuts.revoke(session.tenant(), session.user(), null));
        return Stream.of("session", "application", "everywhere")
                .flatMap(name -> form.ifSingle(name).stream())
                .findAny()
                .map(ended -> back(exchange, ""));
    }

    private Answer needingRecentSignIn(Exchange exchange, Session session) {
        OAuthParameters form = exchange.form();
        if (form.ifSingle("passkey").isPresent()) {
            return withCodes(exchange, steps.enrol(exchange, session));
        }
        if (form.ifSingle("addFactor").isPresent()) {
            return enrolment(exchange, new LoginPage(exchange), session);
        }
        if (form.ifSingle("newCodes").isPresent()) {
            return withCodes(
                    exchange,
                    changes.make(
                            session,
                            exchange.origin(),
                            change -> enrolments.replaceRecoveryCodes(change, session.user())));
        }
        if (form.ifSingle("email").isPresent()) {
            return changeEmail(exchange, session, EmailAddress.of(exchange.typed("email")));
        }
        return providers
                .find(exchange.view(), exchange.typed("link"))
                .map(provider -> redirects.toLink(exchange, provider, session))
                .orElseGet(() -> changes.make(session, exchange.origin(), change -> {
                    form.ifSingle("removeFactor")
                            .flatMap(Ids::parse)
                            .ifPresent(factor -> Enrolments.remove(change, session.user(), new FactorId(factor)));
                    form.ifSingle("unlink")
                            .flatMap(Ids::parse)
                            .ifPresent(provider -> ProviderUsers.unlink(
                                    change,
                                    session.user(),
                                    change.directory()
                                            .get(Tables.PROVIDERS, new Ref.ById(provider))
                                            .state()));
                    return back(exchange, "saved");
                }));
    }

    private Answer changeEmail(Exchange exchange, Session session, EmailAddress address) {
        User changed = verifications.changeAddress(session, address, exchange.origin());
        if (changed.emailVerified() != null || !pages.mail().isOffered()) {
            return back(exchange, "saved");
        }
        verifications.ask(reads.afresh(exchange.view()), session.user(), LoginPage.languages(exchange));
        return back(exchange, "linkSent");
    }

    private Answer enrolment(Exchange exchange, LoginPage page, Session session) {
        return pages.enrolment(exchange, page.with("action", exchange.path(AccountPages.PATH)), session);
    }

    private static Answer withCodes(Exchange exchange, List<String> codes) {
        return codes.isEmpty() ? back(exchange, "saved") : StepPages.recoveryCodes(exchange, codes, AccountPages.PATH);
    }

    private static Answer back(Exchange exchange, String notice) {
        return LoginPage.redirect(exchange.path(AccountPages.PATH) + (notice.isEmpty() ? "" : "?done=" + notice));
    }
}
