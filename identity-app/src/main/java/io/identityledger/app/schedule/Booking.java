package io.identityledger.app.schedule;

import io.identityledger.app.api.Instruction;
import io.identityledger.app.api.Request;
import io.identityledger.app.caller.Caller;
import io.identityledger.app.json.Json;
import io.identityledger.app.log.Changes;
import io.identityledger.app.log.OpenEvent;
import io.identityledger.app.log.Origin;
import io.identityledger.app.log.StoredChange;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.schedule.PlannedCommand;
import io.identityledger.domain.schedule.ScheduleEvent.ChangeScheduled;
import io.identityledger.domain.schedule.ScheduledChange;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Version;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** A scheduled change as it was recorded: its commands, and who scheduled them and why. */
record Booking(ChangeScheduled event, OpenEvent open, StoredChange.Account account) {
    static Booking of(StoredChange change) {
        OpenEvent open = change.events().get(0).open();
        return new Booking((ChangeScheduled) open.event(), open, change.account());
    }

    static Map<UUID, Booking> of(Collection<Version<ScheduledChange>> scheduled, TenantId tenant, Changes changes) {
        Filter first = new Filter()
                .where(
                        "c.revision IN (SELECT (SELECT min(revision) FROM event WHERE tenant_id = :tenant AND stream_id = id) FROM unnest(?::uuid[]) AS id)",
                        Literals.of(scheduled.stream().map(Version::id).toList()));
        return changes
                .withEvents(tenant, changes.headers(tenant, first, "ASC", scheduled.size()), new Filter())
                .stream()
                .map(Booking::of)
                .collect(Collectors.toMap(booking -> booking.event.subject().value(), booking -> booking));
    }

    Caller author(TenantId tenant) {
        return Caller.of(account.provenance().actor(), tenant, Set.copyOf(event.scopes()));
    }

    static Request request(PlannedCommand command, TenantId tenant, Caller caller, Origin origin) {
        return new Instruction(
                        Instruction.Method.of(command.method()),
                        command.path(),
                        command.body() == null ? null : Json.node(command.body()),
                        null)
                .request(tenant, caller, origin);
    }
}
