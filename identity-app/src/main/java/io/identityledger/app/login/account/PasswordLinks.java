package io.identityledger.app.login.account;

import io.identityledger.app.directory.account.ValueOrigins;
import io.identityledger.app.directory.password.PasswordHasher;
import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.language.Texts;
import io.identityledger.app.login.mail.MailMessage;
import io.identityledger.app.login.mail.MailQueue;
import io.identityledger.app.login.session.SignInPolicy;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.user.User;
import io.identityledger.projections.directory.AccountQueries;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reset and set-up links. Each sets a password and nothing else: it gives no session, and so skips no factor. */
@Component
public final class PasswordLinks {
    private final MailedLinks links;
    private final MailQueue mail;
    private final SignInPolicy policy;
    private final PasswordHasher hasher;
    private final OwnChanges changes;

    PasswordLinks(MailedLinks links, MailQueue mail, SignInPolicy policy, PasswordHasher hasher, OwnChanges changes) {
        this.links = links;
        this.mail = mail;
        this.policy = policy;
        this.hasher = hasher;
        this.changes = changes;
    }

    /**
     * Where a user's links may be mailed. Never to an address that a session could have set without proving it, nor for someone with a
     * built-in role to one that a key without the admin scope could have.
     */
    public static Optional<EmailAddress> recoveryAddress(DirectoryView view, User user) {
        return user.email()
                .filter(address -> user.emailVerified() != null
                        || switch (new ValueOrigins(view.snapshot(), user).ofEmail(address)) {
                            case ADMIN -> true;
                            case SYNC, REGISTRANT -> !new AccountQueries(view.snapshot()).isPrivileged(user.id());
                            case SESSION -> false;
                        });
    }

    /** Whose password the link would set, if it is good. */
    public Optional<User> owner(DirectoryView view, String token) {
        return find(view, token).map(link -> link.user().state());
    }

    /** The user's sessions and tokens end with their old password. */
    public User use(DirectoryView view, String token, String password, Origin origin) {
        TenantId tenant = view.moment().tenant();
        MailedLinks.Found link = find(view, token).orElseThrow(MailedLinks::gone);
        NewPassword hashed = hasher.hash(tenant, Password.of(password));
        return changes.makeAsGuest(tenant, link.user().state().id(), origin, change -> {
            links.useUp(link);
            Actor author = link.author();
            if (author != null
                    && !change.transaction()
                            .rightsCheck()
                            .holds(Caller.of(author, tenant, Set.of(Scope.ADMIN)), change.effectiveAt())) {
                throw MailedLinks.gone();
            }
            OwnPasswords.set(change, link.user(), hashed);
            return link.user().state();
        });
    }

    boolean isAllowedFor(DirectoryView view, User user) {
        return view.tenant().state().active() && policy.allowsLocalMethods(view, user.id());
    }

    MailedLinks.Issued issue(DirectoryView view, User user, Actor author) {
        return links.issue(MailedLinks.Purpose.PASSWORD, view, user.id(), null, author);
    }

    /** @param author absent if the user, or anyone, has asked for a reset */
    MailedLinks.Issued mail(DirectoryView view, User user, EmailAddress to, Texts texts, @Nullable Actor author) {
        MailMessage.Kind kind = author == null ? MailMessage.Kind.RESET : MailMessage.Kind.SETUP;
        MailedLinks.Issued link = links.issue(MailedLinks.Purpose.PASSWORD, view, user.id(), to, author);
        mail.add(
                view.moment().tenant(),
                user.id(),
                kind,
                MailMessage.of(kind, texts, to, view.tenant().state(), user.username(), link.address()));
        return link;
    }

    /** The address is judged again, since its user may have been given a role since. */
    private Optional<MailedLinks.Found> find(DirectoryView view, String token) {
        return links.find(MailedLinks.Purpose.PASSWORD, view, token)
                .filter(link -> isAllowedFor(view, link.user().state())
                        && link.isGoodFor(recoveryAddress(view, link.user().state())));
    }
}
