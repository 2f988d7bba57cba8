package io.identityledger.app.history.schedule;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.api.request.BatchCommand;
import io.identityledger.app.engine.api.request.Request;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.log.chain.StoredChange;
import io.identityledger.app.engine.log.chain.UnsealedEvent;
import io.identityledger.app.engine.log.store.ChangeRow;
import io.identityledger.app.engine.log.store.Changes;
import io.identityledger.app.engine.query.CurrentTenant;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.schedule.PlannedCommand;
import io.identityledger.domain.schedule.ScheduleEvent.ChangeScheduled;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Ref;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A scheduled change as it was recorded: its commands, and who scheduled them and why. */
record StoredSchedule(ChangeScheduled event, UnsealedEvent open, StoredChange.Account account) {
    /** So few that a forecast is done with them before the heap's young generation is full. */
    static final int AT_A_TIME = 200;

    /** An array is made once. Through a forecast's views, the planner would run a subquery in a join for every change. */
    private static final String FIRST_OF_STREAMS = """
            c.revision = ANY (ARRAY(
                SELECT (SELECT revision FROM event WHERE tenant_id = :tenant AND stream_id = id ORDER BY revision LIMIT 1)
                FROM unnest(?::uuid[]) AS id))
            """;

    static StoredSchedule of(StoredChange change) {
        UnsealedEvent open = change.events().get(0).open();
        return new StoredSchedule((ChangeScheduled) open.event(), open, change.account());
    }

    static StoredSchedule of(UUID id, TenantId tenant, Changes changes) {
        return of(changes.load(
                tenant, requireNonNull(rows(List.of(id), tenant, changes).get(id))));
    }

    /** Loads them in their order, a few at a time, since there can be any number, of any size. */
    static void inSteps(List<UUID> scheduled, TenantId tenant, Changes changes, Consumer<List<StoredSchedule>> step) {
        for (int from = 0; from < scheduled.size(); from += AT_A_TIME) {
            List<UUID> ids = scheduled.subList(from, Math.min(scheduled.size(), from + AT_A_TIME));
            Map<UUID, ChangeRow> rows = rows(ids, tenant, changes);
            ByteBudget.STEP
                    .split(ids.stream().map(id -> requireNonNull(rows.get(id))).toList(), ChangeRow::bytes)
                    .forEach(some -> step.accept(changes.load(tenant, some).stream()
                            .map(StoredSchedule::of)
                            .toList()));
        }
    }

    /** The changes that scheduled these, before they are loaded. */
    static Map<UUID, ChangeRow> rows(Collection<UUID> scheduled, TenantId tenant, Changes changes) {
        Filter first = new Filter().where(FIRST_OF_STREAMS, Literals.of(scheduled));
        return changes
                .withEvents(tenant, changes.headers(tenant, first, "ASC", scheduled.size()), new Filter())
                .stream()
                .collect(Collectors.toMap(change -> change.events().get(0).stream(), change -> change));
    }

    Caller author(TenantId tenant) {
        return Caller.of(account.provenance().actor(), tenant, Set.copyOf(event.scopes()));
    }

    static Request request(PlannedCommand command, TenantId tenant, Caller caller, Origin origin) {
        return new BatchCommand(
                        BatchCommand.Method.of(command.method()),
                        command.path(),
                        command.body() == null ? null : Json.node(command.body()),
                        null)
                .request(tenant, caller, origin);
    }

    /** The tenant as its due changes find it. */
    static CurrentTenant tenantOf(Transaction transaction, Instant now) {
        return new CurrentTenant(
                transaction.head(), transaction.directory().get(Tables.TENANTS, Ref.to(transaction.tenant())), now);
    }
}
