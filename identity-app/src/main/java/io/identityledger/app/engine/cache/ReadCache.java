package io.identityledger.app.engine.cache;

import com.github.benmanes.caffeine.cache.Cache;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.platform.capacity.CacheBudget;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.version.QueryCache;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * This node's cache. An entry is filed under the last revision that bore on it, and every request reads the head and has
 * the journal follow the log that far. So a change on any node puts what it touches out of reach, and nothing else.
 * Windows are kept as they are stored and judged afresh, so no entry outlives an edge.
 */
@Component
public final class ReadCache {
    /**
     * @param history stands for one tenant's log, as long as it only grows
     * @param rebuilds moves whenever a stored row is rewritten, as by an erasure
     */
    private record Key(Object history, long rebuilds, List<Object> question) {}

    /** An entry that is out of reach may hold a value that has been erased, so none stays for long. */
    private static final Duration IDLE = Duration.ofSeconds(30);

    private record Followed(Object history, ChangeJournal journal) {}

    private final Cache<Key, Object> entries;
    private final Cache<TenantId, Followed> tenants;
    private final JdbcClient jdbc;
    private final EventImpacts impacts;

    ReadCache(JdbcClient jdbc, EventImpacts impacts, CacheBudget budget) {
        this.entries = budget.<Key, Object>share(2, CacheWeight::of)
                .expireAfterAccess(IDLE)
                .build();
        this.tenants = budget.<TenantId, Followed>share(8, tenant -> ChangeJournal.BYTES)
                .expireAfterAccess(IDLE)
                .build();
        this.jdbc = jdbc;
        this.impacts = impacts;
    }

    public QueryCache at(Head head) {
        Followed tenant =
                tenants.get(head.tenant(), unused -> new Followed(new Object(), new ChangeJournal(head, impacts)));
        ChangeJournal.Fit fit = tenant.journal.follow(head, jdbc);
        if (fit == ChangeJournal.Fit.DIVERGED) {
            tenants.asMap().remove(head.tenant(), tenant);
        }
        return fit == ChangeJournal.Fit.FOLLOWED
                ? new AtHead(head, tenant.history, tenant.journal)
                : new AtHead(head, head.hash(), null);
    }

    @Scheduled(fixedDelay = 5000)
    void dropExpired() {
        entries.cleanUp();
        tenants.cleanUp();
    }

    private final class AtHead implements QueryCache {
        private final Head head;
        private final Object history;
        private final @Nullable ChangeJournal journal;

        AtHead(Head head, Object history, @Nullable ChangeJournal journal) {
            this.head = head;
            this.history = history;
            this.journal = journal;
        }

        @Override
        @SuppressWarnings("unchecked") // A question always has the same type of answer.
        public <T> T recall(List<Object> question, Supplier<T> query) {
            return (T) entries.get(new Key(history, head.rebuilds(), question), key -> query.get());
        }

        @Override
        public long unchangedSince(UUID entity, long revision) {
            return journal == null || revision > head.revision()
                    ? revision
                    : Math.min(revision, journal.lastChanged(entity));
        }

        @Override
        public long unchangedSince(Topic topic, long revision) {
            return journal == null || revision > head.revision()
                    ? revision
                    : Math.min(revision, journal.lastChanged(topic));
        }
    }
}
