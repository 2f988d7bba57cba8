package io.identityledger.app.doors.oidc.page;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.account.ProviderList;
import io.identityledger.app.directory.account.TotpSeed;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.login.factor.Enrolments;
import io.identityledger.app.login.factor.Passkeys;
import io.identityledger.app.login.mail.MailServer;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.signin.SignInRules;
import io.identityledger.app.login.signin.SignInStep;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.account.Account;
import io.identityledger.domain.account.Factor;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.domain.user.User;
import io.identityledger.projections.directory.AccountQueries;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The page for each step of a sign-in. */
@Component
record StepPages(Passkeys passkeys, Enrolments enrolments, ProviderList providers, MailServer mail) {
    Answer show(Exchange exchange, LoginPage page, SignInTarget purpose, SignInRules.Next next) {
        Session subject = next.subject();
        if (subject == null) {
            return firstFactor(exchange, page, purpose);
        }
        SignInStep step = requireNonNull(next.step());
        page.with("action", exchange.path(purpose.form()))
                .with("step", Json.name(step))
                .withUser(subject.user());
        return switch (step) {
            case FIRST_FACTOR -> firstFactor(exchange, page, purpose);
            case SECOND_FACTOR -> secondFactor(exchange, page, subject);
            case NEW_PASSWORD ->
                page.with("lead", page.texts().get("temporaryPassword")).form("new-password", "choosePassword");
            case ENROLMENT -> enrolment(exchange, page.with("lead", page.texts().get("enrolmentText")), subject);
        };
    }

    Answer firstFactor(Exchange exchange, LoginPage page, SignInTarget purpose) {
        List<IdentityProvider> all = providers.of(exchange.view());
        Optional.ofNullable(purpose.application())
                .ifPresent(application -> page.with("lead", page.texts().get("continueTo", application.name())));
        return page.with("action", exchange.path(purpose.form()))
                .with(
                        "username",
                        exchange.form()
                                .ifSingle("username")
                                .or(() -> purpose.parameters().ifSingle("login_hint"))
                                .orElse(""))
                .with("passkeyOptions", passkeys.requestOptions(exchange.view(), null))
                .with(
                        "forgot",
                        mail.isOffered()
                                ? exchange.path("/forgot?ui_locales="
                                        + page.texts().locale().getLanguage())
                                : "")
                .with("hasProviders", !all.isEmpty())
                .with(
                        "providers",
                        all.stream()
                                .map(provider -> Map.of(
                                        "id",
                                        provider.id().value(),
                                        "label",
                                        page.texts()
                                                .get(
                                                        "continueWith",
                                                        provider.settings()
                                                                .name()
                                                                .value())))
                                .toList())
                .form("sign-in", "signIn");
    }

    /** Also for the account page, whose action it then has. */
    Answer enrolment(Exchange exchange, LoginPage page, Session subject) {
        User user = exchange.view()
                .snapshot()
                .get(Tables.USERS, Ref.to(subject.user()))
                .state();
        TotpSeed seed = enrolments
                .pendingTotp(subject)
                .orElseGet(() -> enrolments.beginTotp(subject))
                .seed();
        String uri = seed.uri(
                exchange.view().tenant().state().name().value(),
                user.requireUsername().value());
        return page.with("secret", seed.secret())
                .with("uri", uri)
                .with("qr", QrCode.of(uri))
                .with("passkeyOptions", passkeys.creationOptions(exchange.view(), user))
                .form("enrolment", "addFactor");
    }

    /** They are shown this once. */
    static Answer recoveryCodes(Exchange exchange, List<String> codes, String next) {
        return new LoginPage(exchange)
                .with("codes", codes)
                .with("next", exchange.path(next))
                .form("recovery-codes", "recoveryCodes");
    }

    private Answer secondFactor(Exchange exchange, LoginPage page, Session subject) {
        Account account = new AccountQueries(exchange.view().snapshot()).of(subject.user());
        if (!account.factorsOf(Factor.Type.PASSKEY).isEmpty()) {
            page.with("passkeyOptions", passkeys.requestOptions(exchange.view(), subject.user()));
        }
        return page.with(
                        "codeLabel",
                        page.texts()
                                .get(account.factorsOf(Factor.Type.TOTP).isEmpty() ? "recoveryCode" : "codeOrRecovery"))
                .form("second-factor", "secondFactor");
    }
}
