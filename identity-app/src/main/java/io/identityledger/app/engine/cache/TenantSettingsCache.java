package io.identityledger.app.engine.cache;

import com.github.benmanes.caffeine.cache.Cache;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.platform.capacity.CacheBudget;
import io.identityledger.domain.apikey.ApiKey;
import io.identityledger.domain.client.Client;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.QueryCache;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.version.VersionStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Keeps each tenant's own row, API keys, clients, providers, separations and rules, which most requests read and few change. An entry belongs to the
 * head's {@code setupHash}, so it outlasts other changes, and one of these on any node puts it out of reach.
 */
@Component
public final class TenantSettingsCache {
    private record Key(TenantId tenant, String setupHash, long rebuilds, List<Object> question) {}

    private final Cache<Key, Object> entries;
    private final VersionStore store;

    TenantSettingsCache(VersionStore store, CacheBudget budget) {
        this.entries = budget.<Key, Object>share(4, CacheWeight::of)
                .expireAfterWrite(Duration.ofSeconds(30))
                .build();
        this.store = store;
    }

    public Optional<Version<Tenant>> tenant(Head head) {
        return last(head, Tables.TENANTS, head.tenant().value());
    }

    /** A revoked key is included, in its last state. */
    public Optional<Version<ApiKey>> apiKey(Head head, UUID id) {
        return last(head, Tables.API_KEYS, id);
    }

    public Optional<Version<Client>> client(Head head, Ref ref) {
        return recall(
                head,
                Tables.CLIENTS,
                ref,
                () -> new Snapshot(store, new Moment(head.tenant(), head.revision(), head.effectiveAt()))
                        .find(Tables.CLIENTS, ref));
    }

    /** @param head is asked each time, since a writer's moves */
    public QueryCache at(Supplier<Head> head) {
        return new QueryCache() {
            @Override
            public <T> T recall(List<Object> question, Supplier<T> query) {
                return TenantSettingsCache.this
                        .recall(head.get(), question, () -> Optional.of(query.get()))
                        .orElseThrow();
            }
        };
    }

    private <S extends Entity> Optional<Version<S>> last(Head head, Table<S> table, UUID id) {
        return recall(head, table, new Ref.ById(id), () -> store.last(head.tenant(), table, id, head.revision()));
    }

    private <S extends Entity> Optional<Version<S>> recall(
            Head head, Table<S> table, Ref ref, Supplier<Optional<Version<S>>> query) {
        return recall(head, List.of(table, ref), query);
    }

    /** Nobody waits for another's query here: a writer asks while it holds its tenant's lock. */
    @SuppressWarnings("unchecked") // A question always has the same type of answer.
    private <T> Optional<T> recall(Head head, List<Object> question, Supplier<Optional<T>> query) {
        Key key = new Key(head.tenant(), head.setupHash(), head.rebuilds(), question);
        return Optional.ofNullable((T) entries.getIfPresent(key)).or(() -> {
            Optional<T> found = query.get();
            found.ifPresent(value -> entries.put(key, value));
            return found;
        });
    }
}
