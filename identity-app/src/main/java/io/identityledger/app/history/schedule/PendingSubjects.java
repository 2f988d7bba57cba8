package io.identityledger.app.history.schedule;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Expiry;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.store.Changes;
import io.identityledger.app.platform.capacity.CacheBudget;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.schedule.PlannedCommand;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.projections.directory.Tables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Which users and names each pending change is about. Names are personal, so they are in no read model: this node keeps
 * only their hash codes, and adds what has been scheduled since it last looked.
 */
@Component
final class PendingSubjects {
    private static final Pattern ABOUT_ONE_USER = Pattern.compile(
            "/users(/[-0-9a-f]{36}(/enable|/disable)?)?|/(groups|roles)/[-0-9a-f]{36}/users/[-0-9a-f]{36}");

    /** Then it is made anew, without the names of anyone who has been erased. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Cache<TenantId, Index> tenants;
    private final PendingChanges pending;
    private final Changes changes;

    PendingSubjects(PendingChanges pending, Changes changes, CacheBudget budget) {
        this.tenants = budget.<TenantId, Index>share(16, Index::bytes)
                .expireAfter(Expiry.creating((tenant, index) -> LIFETIME))
                .build();
        this.pending = pending;
        this.changes = changes;
    }

    /** Whether it can matter only to a command that looks that user up, or one of the names that it gives them. */
    static boolean isAboutOneUser(PlannedCommand command) {
        return ABOUT_ONE_USER.matcher(command.path()).matches();
    }

    /** It may also hold changes that are no longer pending, or that the transaction's snapshot does not have yet. */
    Index of(Transaction transaction) {
        TenantId tenant = transaction.tenant();
        Index index = Optional.ofNullable(tenants.getIfPresent(tenant))
                .filter(known -> known.fits(transaction))
                .orElseGet(Index::new);
        NavigableMap<Long, UUID> news = pending.scheduledAfter(tenant, index.revision());
        StoredSchedule.inSteps(List.copyOf(news.values()), tenant, changes, some -> some.forEach(index::add));
        Optional.ofNullable(news.lastEntry()).ifPresent(index::reach);
        tenants.put(tenant, index);
        return index;
    }

    static final class Index {
        private static final int ENTRY_BYTES = 100;

        private final Set<UUID> aboutAnyone = new HashSet<>();
        private final Map<Integer, List<UUID>> byKey = new HashMap<>();
        private Map.@Nullable Entry<Long, UUID> last;
        private int entries;

        /** @param keys ids of users, and what they were sought by */
        synchronized Set<UUID> bearingOn(Stream<String> keys) {
            Set<UUID> found = new HashSet<>(aboutAnyone);
            keys.forEach(key -> found.addAll(byKey.getOrDefault(key.hashCode(), List.of())));
            return found;
        }

        private synchronized void add(StoredSchedule schedule) {
            UUID id = schedule.event().subject().value();
            keys(schedule)
                    .ifPresentOrElse(
                            keys -> {
                                keys.forEach(key -> byKey.computeIfAbsent(key.hashCode(), unused -> new ArrayList<>(1))
                                        .add(id));
                                entries += keys.size();
                            },
                            () -> aboutAnyone.add(id));
        }

        private synchronized void reach(Map.Entry<Long, UUID> added) {
            last = added.getKey() > revision() ? added : last;
        }

        private synchronized long revision() {
            return last == null ? 0 : last.getKey();
        }

        /** After a failover that lost commits, the last change that it knows may never have been. */
        private synchronized boolean fits(Transaction transaction) {
            return last == null
                    || transaction
                            .directory()
                            .table(Tables.SCHEDULED_CHANGES)
                            .last(last.getValue())
                            .isPresent();
        }

        private synchronized int bytes() {
            return ENTRY_BYTES * (1 + entries + aboutAnyone.size());
        }
    }

    /** Empty for a change that may bear on anyone. */
    private static Optional<List<String>> keys(StoredSchedule schedule) {
        List<PlannedCommand> commands = schedule.event().commands();
        try {
            return Optional.of(commands)
                    .filter(all -> all.stream().allMatch(PendingSubjects::isAboutOneUser))
                    .map(all -> Stream.concat(
                                    schedule.event().userIds().stream()
                                            .map(user -> user.value().toString()),
                                    all.stream().flatMap(PendingSubjects::names))
                            .toList());
        } catch (Refusal takenByAnEarlierRelease) {
            return Optional.empty();
        }
    }

    /** As {@link WorkingUsers} seeks them. */
    private static Stream<String> names(PlannedCommand command) {
        JsonNode body = Json.node(requireNonNullElse(command.body(), Map.of()));
        return Stream.of(
                        text(body, "username").map(name -> Username.of(name).key()),
                        text(body, "externalId").map(id -> ExternalId.of(id).value()),
                        body.path("emails")
                                .valueStream()
                                .flatMap(email -> text(email, "value"))
                                .map(address -> EmailAddress.of(address).key()))
                .flatMap(Function.identity());
    }

    private static Stream<String> text(JsonNode object, String field) {
        return object.path(field).stringValueOpt().stream();
    }
}
