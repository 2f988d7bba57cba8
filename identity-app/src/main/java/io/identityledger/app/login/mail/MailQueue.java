package io.identityledger.app.login.mail;

import io.identityledger.app.engine.log.store.PersonalCopies;
import io.identityledger.app.platform.json.Description;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.outbound.Backoff;
import io.identityledger.app.platform.secret.SecretCipher;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Mail that waits for its server. Links are secrets, so a letter is stored as one. */
@Component
public record MailQueue(JdbcClient jdbc, SecretCipher cipher, Clock clock) implements PersonalCopies {
    record Taken(UUID id, MailMessage letter, int attempts) {}

    record QueuedMail(
            UUID id,
            TenantId tenantId,
            @Nullable UUID userId,
            @Description("What it is about") MailMessage.Kind kind,
            Instant createdAt,
            @Description("When it is given up") Instant expiresAt,
            @Description("How often it has been tried") int attempts,
            Instant nextAttemptAt,
            @Nullable String lastError,

            @Description("The recipient, subject and text, only in the demo") @Nullable
            String text) {}

    /** Joins the transaction that is open, if one is. Nothing is queued for a user who has been erased since the letter was written. */
    public void add(TenantId tenant, @Nullable UserId user, MailMessage.Kind kind, MailMessage letter) {
        Instant now = clock.instant();
        jdbc.sql("""
                INSERT INTO mail SELECT :id, :tenant, :user::uuid, :kind, :letter, :now, :until, :now
                WHERE :user::uuid IS NULL OR EXISTS (
                    SELECT FROM user_version WHERE tenant_id = :tenant AND id = :user::uuid AND superseded_at IS NULL)
                """)
                .param("id", Ids.next())
                .param("tenant", tenant.value())
                .param("user", user == null ? null : user.value())
                .param("kind", kind.name())
                .param("letter", cipher.encrypt(Json.write(letter)))
                .param("now", Times.bind(now))
                .param("until", Times.bind(now.plus(kind.lifetime())))
                .update();
    }

    /** The next of each tenant, so that one with much mail holds no other up. */
    List<UUID> due() {
        return jdbc.sql(
                        "SELECT DISTINCT ON (tenant_id) id FROM mail WHERE due_at <= :now AND expires_at > :now ORDER BY tenant_id, attempts, due_at")
                .param("now", Times.bind(clock.instant()))
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
    }

    /** It is due again when the lease is over, so none is lost with a node. */
    Optional<Taken> take(UUID id, Duration lease) {
        Instant now = clock.instant();
        return jdbc.sql("UPDATE mail SET due_at = ?, attempts = attempts + 1 WHERE id = ? AND due_at <= ? RETURNING *")
                .params(Times.bind(now.plus(lease)), id, Times.bind(now))
                .query((row, index) -> new Taken(id, letter(row), row.getInt("attempts")))
                .optional();
    }

    void sent(Taken mail) {
        jdbc.sql("DELETE FROM mail WHERE id = ?").param(mail.id).update();
    }

    void failed(Taken mail, String why) {
        jdbc.sql("UPDATE mail SET due_at = ?, last_error = ? WHERE id = ?")
                .params(Times.bind(clock.instant().plus(Backoff.after(mail.attempts))), why, mail.id)
                .update();
    }

    /** Newest first. The system stands for all tenants. */
    Page<QueuedMail> page(TenantId tenant, boolean withText, Seek seek) {
        Filter filter = new Filter()
                .where("tenant_id = ?", tenant.equals(TenantId.SYSTEM) ? null : tenant.value())
                .where("id < ?", seek.isFirst() ? null : seek.after().id());
        List<QueuedMail> rows = jdbc.sql("SELECT * FROM mail WHERE " + filter.sql() + " ORDER BY id DESC LIMIT :rows")
                .params(filter.values())
                .param("rows", seek.rows())
                .query((row, index) -> new QueuedMail(
                        row.getObject("id", UUID.class),
                        new TenantId(row.getObject("tenant_id", UUID.class)),
                        row.getObject("user_id", UUID.class),
                        MailMessage.Kind.valueOf(row.getString("kind")),
                        Times.read(row, "created_at"),
                        Times.read(row, "expires_at"),
                        row.getInt("attempts"),
                        Times.read(row, "due_at"),
                        row.getString("last_error"),
                        withText ? shown(letter(row)) : null))
                .list();
        return seek.page(rows, mail -> Seek.Position.of(mail.id));
    }

    @Override
    public void forget(TenantId tenant, UserId user) {
        jdbc.sql("DELETE FROM mail WHERE tenant_id = ? AND user_id = ?")
                .params(tenant.value(), user.value())
                .update();
    }

    @Override
    public void forgetAll(TenantId tenant) {
        jdbc.sql("DELETE FROM mail WHERE tenant_id = ?").param(tenant.value()).update();
    }

    @Override
    public boolean quotesValues() {
        return true;
    }

    @Scheduled(fixedDelay = 10, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        jdbc.sql("DELETE FROM mail WHERE expires_at <= ?")
                .param(Times.bind(clock.instant()))
                .update();
    }

    private MailMessage letter(ResultSet row) throws SQLException {
        return Json.read(cipher.decrypt(row.getString("letter")), MailMessage.class);
    }

    private static String shown(MailMessage letter) {
        return "To: " + letter.to() + "\nSubject: " + letter.subject() + "\n\n" + letter.text();
    }
}
