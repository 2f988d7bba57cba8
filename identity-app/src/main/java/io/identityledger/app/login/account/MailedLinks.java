package io.identityledger.app.login.account;

import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.log.store.PersonalCopies;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.mail.MailMessage;
import io.identityledger.app.login.session.SessionEndings;
import io.identityledger.app.platform.crypto.Digests;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Links that are good once, for an hour. Looking at one changes nothing, because mail scanners open links. */
@Component
record MailedLinks(JdbcClient jdbc, PublicUrl url, Clock clock) implements PersonalCopies {
    private static final Duration LIFETIME = MailMessage.Kind.RESET.lifetime();

    enum Purpose {
        PASSWORD("ilw_", "/reset"),
        EMAIL("ile_", "/verify-email");

        private final String prefix;
        private final String page;

        Purpose(String prefix, String page) {
            this.prefix = prefix;
            this.page = page;
        }
    }

    record Issued(String address, Instant expiresAt) {}

    /**
     * @param sentTo a digest of the only email that it is good for, if it was mailed
     * @param author who asked for it in someone else's name
     */
    record Found(
            Token token,
            Version<User> user,
            @Nullable String sentTo,
            @Nullable Actor author) {
        boolean isGoodFor(Optional<EmailAddress> address) {
            return sentTo == null
                    || address.map(email -> digest(token.id(), email)).equals(Optional.of(sentTo));
        }
    }

    Issued issue(
            Purpose purpose, DirectoryView view, UserId user, @Nullable EmailAddress sentTo, @Nullable Actor author) {
        Token token = Token.issue(purpose.prefix, view.moment().tenant(), UUID.randomUUID());
        Instant expiry = view.instant().plus(LIFETIME);
        view.snapshot()
                .sql(
                        "INSERT INTO mailed_link VALUES (:tenant, :id, :digest, :user, :revision, :address, :author, :until)")
                .param("id", token.id())
                .param("digest", token.digest().value())
                .param("user", user.value())
                .param("address", sentTo == null ? null : digest(token.id(), sentTo))
                .param("author", author == null ? null : Json.write(author))
                .param("until", Times.bind(expiry))
                .update();
        return new Issued(url.issuer(token.tenant()) + purpose.page + "?token=" + token.text(), expiry);
    }

    int countOpen(DirectoryView view, UserId user) {
        return view.snapshot()
                .sql(
                        "SELECT count(*) FROM mailed_link WHERE tenant_id = :tenant AND user_id = :user AND expires_at > :instant")
                .param("user", user.value())
                .query(Integer.class)
                .single();
    }

    /** Whatever would have ended a session has ended a link too. */
    Optional<Found> find(Purpose purpose, DirectoryView view, String text) {
        record Row(
                UserId user,
                long revision,
                @Nullable String address,
                @Nullable String author) {}
        return Token.parse(text)
                .filter(token -> token.prefix().equals(purpose.prefix)
                        && view.tenant().state().active())
                .flatMap(token -> view.snapshot()
                        .sql(
                                "SELECT * FROM mailed_link WHERE tenant_id = :tenant AND id = :id AND digest = :digest AND expires_at > :instant")
                        .param("id", token.id())
                        .param("digest", token.digest().value())
                        .query((row, index) -> new Row(
                                new UserId(row.getObject("user_id", UUID.class)),
                                row.getLong("revision"),
                                row.getString("address"),
                                row.getString("author")))
                        .optional()
                        .filter(row -> SessionEndings.noneSince(view.snapshot(), row.user, row.revision))
                        .flatMap(row -> view.snapshot()
                                .find(Tables.USERS, Ref.to(row.user))
                                .map(user -> new Found(
                                        token,
                                        user,
                                        row.address,
                                        row.author == null ? null : Json.read(row.author, Actor.class)))));
    }

    /** To be called in the transaction of the change that the link makes. */
    void useUp(Found link) {
        if (jdbc.sql("DELETE FROM mailed_link WHERE tenant_id = ? AND id = ?")
                        .params(link.token.tenant().value(), link.token.id())
                        .update()
                == 0) {
            throw gone();
        }
    }

    static Refusal gone() {
        return Refusal.notFound("link");
    }

    @Override
    public void forget(TenantId tenant, UserId user) {
        jdbc.sql("DELETE FROM mailed_link WHERE tenant_id = ? AND user_id = ?")
                .params(tenant.value(), user.value())
                .update();
    }

    @Override
    public void forgetAll(TenantId tenant) {
        jdbc.sql("DELETE FROM mailed_link WHERE tenant_id = ?")
                .param(tenant.value())
                .update();
    }

    @Scheduled(fixedDelay = 10, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        jdbc.sql("DELETE FROM mailed_link WHERE expires_at <= ?")
                .param(Times.bind(clock.instant()))
                .update();
    }

    private static String digest(UUID link, EmailAddress address) {
        return Digests.of(link + address.value());
    }
}
