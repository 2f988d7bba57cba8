package io.identityledger.app.feed;

import io.identityledger.app.log.LogReader;
import io.identityledger.app.log.OpenEvent;
import io.identityledger.app.log.StoredEvent;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.Times;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** One tenant's events in the order of its log. Revisions commit in order, so no cursor can pass one that is still to appear. */
@Component
record TenantFeed(JdbcClient jdbc) {
    FeedPage read(TenantId tenant, @Nullable String after, int limit) {
        FeedPosition from = after == null ? FeedPosition.START : FeedPosition.parse(after);
        requireInThisHistory(tenant, from);
        String sql = """
                SELECT %s, c.effective_at, c.event_count, c.hash
                FROM (SELECT * FROM event WHERE tenant_id = ? AND (revision, position) > (?, ?)
                      ORDER BY revision, position LIMIT ?) e,
                     LATERAL (SELECT * FROM change WHERE (tenant_id, revision) = (e.tenant_id, e.revision) OFFSET 0) c
                ORDER BY e.revision, e.position
                """.formatted(LogReader.EVENT_COLUMNS);
        List<CloudEvent> events = jdbc.sql(sql)
                .params(tenant.value(), from.revision(), from.index(), limit)
                .query((row, index) -> published(tenant, row))
                .list();
        return new FeedPage(
                events,
                events.isEmpty()
                        ? from.toString()
                        : events.get(events.size() - 1).cursor());
    }

    private void requireInThisHistory(TenantId tenant, FeedPosition position) {
        if (!position.equals(FeedPosition.START)
                && !jdbc.sql("SELECT hash FROM change WHERE tenant_id = ? AND revision = ?")
                        .params(tenant.value(), position.revision())
                        .query((row, index) -> mark(row))
                        .list()
                        .contains(position.mark())) {
            throw Refusal.Kind.GONE.at(
                    "after",
                    "cursor.other-history",
                    "This cursor comes from another history; start again from the beginning");
        }
    }

    private static CloudEvent published(TenantId tenant, ResultSet row) throws SQLException {
        StoredEvent stored = LogReader.event(row);
        FeedPosition position = new FeedPosition(stored.revision(), stored.position(), mark(row));
        return new CloudEvent(
                "1.0",
                Ids.derived(tenant, position.toString()).toString(),
                CloudEvent.source(tenant),
                OpenEvent.publishedType(stored.type()),
                stored.stream(),
                Times.read(row, "effective_at"),
                "application/json",
                tenant,
                Long.toString(stored.revision()),
                stored.position(),
                row.getInt("event_count"),
                position.toString(),
                stored.open().shown());
    }

    private static String mark(ResultSet row) throws SQLException {
        return HexFormat.of().formatHex(row.getBytes("hash"), 0, FeedPosition.MARK_LENGTH / 2);
    }
}
