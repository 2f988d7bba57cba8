package io.identityledger.app.login.account;

import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.language.Texts;
import io.identityledger.app.login.mail.MailMessage;
import io.identityledger.app.login.mail.MailQueue;
import io.identityledger.app.login.mail.MailServer;
import io.identityledger.app.login.session.Session;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.UserCommand;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Proves that a user reads their email. Asking takes a recent sign-in, because a proved address can reset their password. */
@Component
public final class EmailVerifications {
    private static final int MOST_OPEN_LINKS = 10;

    private final MailedLinks links;
    private final MailQueue mail;
    private final MailServer server;
    private final OwnChanges changes;

    EmailVerifications(MailedLinks links, MailQueue mail, MailServer server, OwnChanges changes) {
        this.links = links;
        this.mail = mail;
        this.server = server;
        this.changes = changes;
    }

    public void ask(DirectoryView view, UserId id, Stream<String> languages) {
        server.requireOffered();
        User user = view.snapshot().get(Tables.USERS, Ref.to(id)).state();
        EmailAddress to =
                user.email().orElseThrow(() -> Refusal.Kind.CONFLICT.because("user.no-email", "The user has no email"));
        if (links.countOpen(view, id) >= MOST_OPEN_LINKS) {
            throw Refusal.Kind.THROTTLED
                    .because("mail.throttled", "Too many links have been mailed; try again later")
                    .retryAfter(Duration.ofMinutes(10));
        }
        String link = links.issue(MailedLinks.Purpose.EMAIL, view, id, to, null).address();
        mail.add(
                view.moment().tenant(),
                id,
                MailMessage.Kind.VERIFICATION,
                MailMessage.of(
                        MailMessage.Kind.VERIFICATION,
                        Texts.of(Stream.concat(languages, Texts.preferredBy(user))),
                        to,
                        view.tenant().state(),
                        user.username(),
                        link));
    }

    /** Returns the user, whose new address is not proved yet. */
    public User changeAddress(Session session, EmailAddress address, Origin origin) {
        return changes.make(session, origin, change -> {
            User user =
                    change.directory().get(Tables.USERS, Ref.to(session.user())).state();
            change.send(new UserCommand.ChangeUser(
                    user.id(),
                    user.requireUsername(),
                    user.externalId(),
                    user.person().withMainEmail(address),
                    user.enablement()));
            return change.directory().get(Tables.USERS, Ref.to(user.id())).state();
        });
    }

    /** Whose email the link would prove, if it is good. */
    public Optional<User> owner(DirectoryView view, String token) {
        return find(view, token).map(link -> link.user().state());
    }

    public void use(DirectoryView view, String token, Origin origin) {
        MailedLinks.Found link = find(view, token).orElseThrow(MailedLinks::gone);
        User user = link.user().state();
        changes.makeAsGuest(view.moment().tenant(), user.id(), origin, change -> {
            links.useUp(link);
            change.send(new UserCommand.VerifyEmail(user.id(), user.email().orElseThrow()));
            return true;
        });
    }

    private Optional<MailedLinks.Found> find(DirectoryView view, String token) {
        return links.find(MailedLinks.Purpose.EMAIL, view, token)
                .filter(link -> link.isGoodFor(link.user().state().email()));
    }
}
