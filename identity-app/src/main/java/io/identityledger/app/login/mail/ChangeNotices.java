package io.identityledger.app.login.mail;

import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.language.Texts;
import io.identityledger.app.platform.database.LongWork;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Tells people of the changes that concern them. It follows the log, so no door can forget to. */
@Component
record ChangeNotices(
        MailServer server,
        MailQueue queue,
        JdbcClient jdbc,
        LongWork longWork,
        DirectoryReads reads,
        List<NoticeSource> sources,
        Clock clock) {
    /** Older changes are not news: they come from a restore, or from before there was mail. */
    private static final Duration NEWS = Duration.ofHours(1);

    @Scheduled(fixedDelay = 500)
    void look() {
        if (server.isOffered()) {
            jdbc.sql(
                            "SELECT tenant_id FROM head h LEFT JOIN notice_progress p USING (tenant_id) WHERE h.revision > coalesce(p.revision, 0)")
                    .query((row, index) -> new TenantId(row.getObject(1, UUID.class)))
                    .list()
                    .forEach(tenant -> reads.tenantHeads()
                            .ofLog(tenant)
                            .map(reads::now)
                            .ifPresent(view -> longWork.run(() -> tell(view))));
        }
    }

    /** Its row of progress is locked first, so that two nodes do not both tell. */
    private boolean tell(DirectoryView view) {
        long done = view.snapshot().sql("""
        INSERT INTO notice_progress VALUES (:tenant, 0)
        ON CONFLICT (tenant_id) DO UPDATE SET revision = notice_progress.revision RETURNING revision
        """).query(Long.class).single();
        Snapshot uncached = new Snapshot(view.snapshot().store(), view.moment());
        Function<String, JdbcClient.StatementSpec> news = sql -> uncached.sql(sql)
                .param("done", done)
                .param("oldest", Times.bind(clock.instant().minus(NEWS)));
        sources.stream()
                .flatMap(source -> source.notices(uncached, news).stream())
                .forEach(notice -> uncached.find(Tables.USERS, Ref.to(notice.user()))
                        .map(Version::state)
                        .ifPresent(user -> user.email()
                                .ifPresent(to -> queue.add(
                                        view.moment().tenant(),
                                        user.id(),
                                        notice.kind(),
                                        MailMessage.of(
                                                notice.kind(),
                                                Texts.of(Texts.preferredBy(user)),
                                                to,
                                                view.tenant().state(),
                                                user.username(),
                                                notice.link())))));
        return uncached.sql(
                                "UPDATE notice_progress SET revision = greatest(revision, :revision) WHERE tenant_id = :tenant")
                        .update()
                == 1;
    }
}
