package io.identityledger.app.engine.cache;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.log.chain.Checkpoint;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.projections.version.QueryCache;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * When each thing in one tenant last changed, as far as this node has followed the log. Entities share a fixed number of
 * slots, so it can say that something has changed when it has not, and never the reverse.
 */
final class ChangeJournal {
    /** How a head relates to what has been followed. */
    enum Fit {
        /** Every change up to it is noted. */
        FOLLOWED,
        /** It is not among the latest heads, so nothing can be said of it. */
        UNKNOWN,
        /** It comes from another history, as after a failover that lost commits. */
        DIVERGED
    }

    private static final int SLOTS = 2048;
    static final int BYTES = Long.BYTES * SLOTS;

    /** After more events than this, everything counts as changed. */
    private static final int MOST_EVENTS = 2000;

    private static final int HEADS_KEPT = 16;
    /** Of a link's event, {@code about} holds the container and then the member. */
    private static final String NEWS = """
            SELECT revision, stream_id, type, member,
                   member IS NOT NULL AND (SELECT true FROM group_version WHERE tenant_id = :tenant AND id = member LIMIT 1) AS of_group
            FROM event, LATERAL (SELECT CASE WHEN type LIKE 'membership.%' OR type LIKE 'assignment.%' THEN about[2] END AS member) link
            WHERE tenant_id = :tenant AND revision > :known AND revision <= :head
              AND (SELECT hash FROM change WHERE tenant_id = :tenant AND revision = :known) = decode(:hash, 'hex')
            ORDER BY revision LIMIT :rows
            """;

    private record News(
            long revision,
            UUID subject,
            String type,
            @Nullable UUID member,
            boolean ofGroup) {}

    private final EventImpacts impacts;
    private final AtomicLongArray lastChanged = new AtomicLongArray(SLOTS + QueryCache.Topic.values().length);

    /** Newest first. */
    private volatile List<Checkpoint> heads;

    ChangeJournal(Head start, EventImpacts impacts) {
        this.impacts = impacts;
        noteEverything(start.revision());
        heads = List.of(start.checkpoint());
    }

    Fit follow(Head head, JdbcClient jdbc) {
        return heads.contains(head.checkpoint()) ? Fit.FOLLOWED : advance(head, jdbc);
    }

    long lastChanged(UUID entity) {
        return lastChanged.get(slot(entity));
    }

    long lastChanged(QueryCache.Topic topic) {
        return lastChanged.get(slot(topic));
    }

    /** Those who arrive meanwhile wait, since they need the same events. */
    private synchronized Fit advance(Head head, JdbcClient jdbc) {
        Checkpoint known = heads.get(0);
        if (head.revision() <= known.revision()) {
            return heads.contains(head.checkpoint()) ? Fit.FOLLOWED : Fit.UNKNOWN;
        }
        List<News> news = jdbc.sql(NEWS)
                .param("tenant", head.tenant().value())
                .param("known", known.revision())
                .param("hash", known.hash())
                .param("head", head.revision())
                .param("rows", MOST_EVENTS + 1)
                .query((row, index) -> new News(
                        row.getLong("revision"),
                        row.getObject("stream_id", UUID.class),
                        row.getString("type"),
                        row.getObject("member", UUID.class),
                        row.getBoolean("of_group")))
                .list();
        if (news.size() > MOST_EVENTS) {
            noteEverything(head.revision());
        } else if (news.isEmpty() || news.get(news.size() - 1).revision != head.revision()) {
            return Fit.DIVERGED;
        } else {
            news.forEach(this::note);
        }
        heads = Stream.concat(Stream.of(head.checkpoint()), heads.stream())
                .limit(HEADS_KEPT)
                .toList();
        return Fit.FOLLOWED;
    }

    private void note(News event) {
        impacts.of(event.type)
                .ifPresentOrElse(
                        known -> known.forEach(impact -> lastChanged.set(slot(event, impact), event.revision)),
                        () -> noteEverything(event.revision));
    }

    private void noteEverything(long revision) {
        for (int slot = 0; slot < lastChanged.length(); slot++) {
            lastChanged.set(slot, revision);
        }
    }

    private static int slot(News event, EventImpacts.Impact impact) {
        if (impact instanceof EventImpacts.Shared shared) {
            return slot(shared.topic());
        }
        if (impact == EventImpacts.Entity.SUBJECT) {
            return slot(event.subject);
        }
        return event.ofGroup ? slot(QueryCache.Topic.STRUCTURE) : slot(requireNonNull(event.member));
    }

    private static int slot(UUID entity) {
        return Math.floorMod(entity.hashCode(), SLOTS);
    }

    @SuppressWarnings("EnumOrdinal") // It is never stored.
    private static int slot(QueryCache.Topic topic) {
        return SLOTS + topic.ordinal();
    }
}
