package io.identityledger.app.directory.account;

import io.identityledger.app.engine.cache.TenantSettingsCache;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Each tenant's identity providers, which every use of a session asks about and few tenants have. */
@Component
public record ProviderList(TenantSettingsCache settingsCache) {
    public List<IdentityProvider> of(DirectoryView view) {
        Head head = view.currentTenant().head();
        return view.moment().revision() == head.revision()
                ? settingsCache.at(() -> head).recall(List.of(ProviderList.class), () -> read(view.snapshot()))
                : view.snapshot()
                        .cache()
                        .recall(List.of(ProviderList.class, view.moment().revision()), () -> read(view.snapshot()));
    }

    public Optional<IdentityProvider> find(DirectoryView now, String id) {
        return of(now).stream()
                .filter(provider -> provider.id().value().toString().equals(id))
                .findAny();
    }

    private static List<IdentityProvider> read(Snapshot snapshot) {
        return snapshot.all(Tables.PROVIDERS, new Filter()).stream()
                .map(Version::state)
                .sorted(Comparator.comparing(provider -> provider.id().value(), Ids.ORDER))
                .toList();
    }
}
