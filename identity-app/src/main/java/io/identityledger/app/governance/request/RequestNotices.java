package io.identityledger.app.governance.request;

import io.identityledger.app.governance.party.Administrators;
import io.identityledger.app.login.mail.MailMessage;
import io.identityledger.app.login.mail.NoticeSource;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.ownership.Owners;
import io.identityledger.projections.directory.DirectoryOwners;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells those who decide that a request waits, and its maker that it has been decided. */
@Component
record RequestNotices(PublicUrl url) implements NoticeSource {
    @Override
    public List<Notice> notices(Snapshot now, Function<String, JdbcClient.StatementSpec> query) {
        List<UUID> ids = query.apply("SELECT DISTINCT stream_id FROM " + NEWS + " AND e.type LIKE 'access-request.%'")
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
        if (ids.isEmpty()) {
            return List.of();
        }
        TenantId tenant = now.moment().tenant();
        Owners owners = DirectoryOwners.at(now);
        Administrators administrators = new Administrators(now);
        return now.outlines(Tables.ACCESS_REQUESTS, ids).values().stream()
                .map(Version::state)
                .flatMap(request -> switch (request.status()) {
                    case PENDING ->
                        administrators.orThoseNamed(request.deciders(owners)).stream()
                                .map(user -> new Notice(
                                        user, MailMessage.Kind.REQUEST_WAITING, url.consolePage(tenant, "/inbox")));
                    case APPROVED, DENIED ->
                        Stream.of(new Notice(
                                request.userId(),
                                MailMessage.Kind.REQUEST_DECIDED,
                                url.consolePage(tenant, "/my-access")));
                    case WITHDRAWN, EXPIRED -> Stream.<Notice>empty();
                })
                .distinct()
                .toList();
    }
}
