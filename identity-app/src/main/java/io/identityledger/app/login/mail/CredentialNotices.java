package io.identityledger.app.login.mail;

import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.version.Snapshot;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells people when their password or factors change. */
@Component
record CredentialNotices(PublicUrl url) implements NoticeSource {
    /** What comes with a registration or an import is no change to the user. */
    private static final String CHANGES = """
            SELECT DISTINCT revision, coalesce(e.about[1], e.stream_id) AS user_id, e.type LIKE 'factor.%%' AS of_factors
            FROM %s
              AND e.type IN ('user.password-changed', 'user.password-removed', 'factor.added', 'factor.removed', 'factor.recovery-codes-replaced')
              AND EXISTS (SELECT FROM event first WHERE first.tenant_id = :tenant AND first.stream_id = coalesce(e.about[1], e.stream_id) AND first.revision < e.revision)
            """.formatted(NEWS);

    @Override
    public List<Notice> notices(Snapshot now, Function<String, JdbcClient.StatementSpec> query) {
        return query.apply(CHANGES)
                .query((row, index) -> new Notice(
                        new UserId(row.getObject("user_id", UUID.class)),
                        row.getBoolean("of_factors")
                                ? MailMessage.Kind.FACTORS_CHANGED
                                : MailMessage.Kind.PASSWORD_CHANGED,
                        url.issuer(now.moment().tenant()) + "/account"))
                .list();
    }
}
