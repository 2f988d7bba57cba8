package io.identityledger.app.doors.oidc.page;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.directory.account.StoredSecrets;
import io.identityledger.app.doors.oidc.Endpoint;
import io.identityledger.app.doors.oidc.Endpoints;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.factor.Passkeys;
import io.identityledger.app.login.mail.MailServer;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.session.SessionList;
import io.identityledger.app.login.session.SignInPolicy;
import io.identityledger.app.login.signin.SignInRequirement;
import io.identityledger.domain.account.Account;
import io.identityledger.domain.account.ProviderLink;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.AccountQueries;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Seek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Shows users their own password, factors, email, providers, applications and sessions. */
@Component
record AccountPages(
        SessionList list,
        SignInFlow flow,
        AccountActions actions,
        SignInPolicy policy,
        Passkeys passkeys,
        StoredSecrets secrets,
        MailServer mail)
        implements Endpoints {
    static final String PATH = "/account";
    /** Leads back to the account after a fresh sign-in. */
    static final String CONFIRM = PATH + "/confirm";

    private static final int MOST_SHOWN = 100;
    private static final Set<String> NOTICES = Set.of("saved", "linkSent", "confirmed");

    @Override
    public List<Endpoint> endpoints() {
        return Stream.concat(
                        flow.guarding(PATH, this::visit).stream(),
                        flow
                                .guarding(
                                        CONFIRM,
                                        SignInRequirement::recent,
                                        (exchange, session) ->
                                                LoginPage.redirect(exchange.path(PATH + "?done=confirmed")))
                                .stream())
                .toList();
    }

    private Answer visit(Exchange exchange, Session session) {
        LoginPage page = new LoginPage(exchange);
        exchange.query()
                .ifSingle("done")
                .filter(NOTICES::contains)
                .ifPresent(notice -> page.with("notice", page.texts().get(notice)));
        try {
            return exchange.isPost() ? actions.take(exchange, session) : show(exchange, page, session);
        } catch (Refusal refusal) {
            return show(exchange, page.explaining(refusal), session);
        }
    }

    private Answer show(Exchange exchange, LoginPage page, Session session) {
        DirectoryView view = exchange.view();
        User user = view.snapshot().get(Tables.USERS, Ref.to(session.user())).state();
        AccountQueries accounts = new AccountQueries(view.snapshot());
        Account account = accounts.of(user.id());
        boolean recent = actions.isRecent(exchange, session);
        page.with("wide", true)
                .withUser(user.id())
                .withFactors(account)
                .with("hasPassword", user.hasPassword() && policy.allowsLocalMethods(view, user.id()))
                .with(
                        "codesLeft",
                        page.texts()
                                .get(
                                        "codesLeft",
                                        String.valueOf(secrets.unusedRecoveryCodes(session.tenant(), user.id()))))
                .with("passkeyOptions", recent ? passkeys.creationOptions(view, user) : "")
                .with("email", user.email().map(EmailAddress::value).orElse(""))
                .with("verified", user.emailVerified() != null)
                .with("sendsMail", mail.isOffered())
                .with("privileged", accounts.isPrivileged(user.id()))
                .with("hasProviders", !policy.providers().of(view).isEmpty())
                .with(
                        "providers",
                        policy.providers().of(view).stream()
                                .map(provider -> Map.of(
                                        "id",
                                        provider.id().value(),
                                        "name",
                                        provider.settings().name().value(),
                                        "linked",
                                        account.linkTo(provider.settings().issuer())
                                                .isPresent(),
                                        "vouched",
                                        account.linkTo(provider.settings().issuer())
                                                .filter(ProviderLink::vouched)
                                                .isPresent(),
                                        "required",
                                        provider.settings().required()))
                                .toList());
        return withSessions(
                        page,
                        list.page(view, user, session.id(), Seek.first(MOST_SHOWN))
                                .items())
                .form("account", "account");
    }

    private static LoginPage withSessions(LoginPage page, List<SessionList.UserSession> sessions) {
        Map<UUID, List<SessionList.SessionApplication>> applications = sessions.stream()
                .flatMap(each -> each.applications().stream())
                .collect(Collectors.groupingBy(
                        SessionList.SessionApplication::id, LinkedHashMap::new, Collectors.toList()));
        return page.with(
                        "sessions",
                        sessions.stream()
                                .map(each -> Map.of(
                                        "id",
                                        each.id(),
                                        "device",
                                        UserAgents.describe(each.userAgent())
                                                .orElse(page.texts().get("unknownDevice")),
                                        "since",
                                        page.time(each.authenticatedAt()),
                                        "address",
                                        requireNonNullElse(each.address(), ""),
                                        "current",
                                        each.current(),
                                        "over",
                                        each.expiresAt() == null))
                                .toList())
                .with(
                        "applications",
                        applications.values().stream()
                                .map(uses -> Map.of(
                                        "id",
                                        uses.get(0).id(),
                                        "name",
                                        uses.get(0).name(),
                                        "offline",
                                        uses.stream().anyMatch(use -> use.offlineUntil() != null)))
                                .toList())
                .with("hasApplications", !applications.isEmpty());
    }
}
