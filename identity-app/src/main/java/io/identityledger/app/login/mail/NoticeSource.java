package io.identityledger.app.login.mail;

import io.identityledger.domain.id.UserId;
import io.identityledger.projections.version.Snapshot;
import java.util.List;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Finds whom to write to about a tenant's latest changes. */
public interface NoticeSource {
    record Notice(UserId user, MailMessage.Kind kind, String link) {}

    /** Selects the events, called {@code e}, that are news. */
    String NEWS =
            "event e JOIN change c USING (tenant_id, revision) WHERE tenant_id = :tenant AND revision > :done AND revision <= :revision AND c.effective_at > :oldest";

    /** @param query starts a query in which {@link #NEWS} can be used */
    List<Notice> notices(Snapshot now, Function<String, JdbcClient.StatementSpec> query);
}
