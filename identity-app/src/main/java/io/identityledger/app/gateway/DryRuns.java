package io.identityledger.app.gateway;

import io.identityledger.app.directory.access.AccessChange;
import io.identityledger.app.directory.access.AccessChanges;
import io.identityledger.app.directory.access.Lockout;
import io.identityledger.app.directory.link.WindowExtension;
import io.identityledger.app.directory.permission.PermissionChange;
import io.identityledger.app.directory.permission.PermissionChanges;
import io.identityledger.app.engine.api.request.Paging;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.DryRunDetails;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.app.engine.log.chain.UnsealedEvent;
import io.identityledger.app.history.schedule.ScheduleTrials;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.validation.Notification;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.VersionStore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Runs a command in a transaction that will be rolled back, and reports what it did. */
@Component
record DryRuns(VersionStore store) {
    /** @param truncated whether more access changes than are listed */
    record DryRun(
            List<WouldRecord> events,
            List<AccessChange.Pair> gained,
            List<AccessChange.Pair> lost,
            boolean truncated,
            List<PermissionChange.UserAndPermission> permissionsGained,
            List<PermissionChange.UserAndPermission> permissionsLost,
            boolean permissionsTruncated,
            @Nullable DryRunDetails details) {}

    record WouldRecord(String type, UUID subject, ObjectNode data) {
        static WouldRecord of(Event<?> event) {
            UnsealedEvent open = UnsealedEvent.of(event);
            return new WouldRecord(open.publishedType(), event.subject().value(), open.shown());
        }
    }

    private record Tried(Change change, List<Event<?>> events, Answer answer) {}

    Answer run(
            Transaction transaction, CommandStep command, Caller caller, Provenance provenance, @Nullable Instant due) {
        long head = transaction.revision();
        Function<Change, Tried> work = change -> {
            Answer answer = due == null
                    ? command.run(change)
                    : Answer.NO_CONTENT.with(
                            ScheduleTrials.plan(command, change).findings());
            return new Tried(change, change.events(), answer);
        };
        Tried tried = due == null
                ? transaction.change(caller, provenance, work)
                : ScheduleTrials.ahead(transaction, due, caller, provenance, work);
        transaction.flush();
        Instant instant = tried.change.effectiveAt();
        Snapshot before = new Snapshot(store, new Moment(transaction.tenant(), tried.change.revision() - 1, instant));
        Snapshot after = new Snapshot(store, new Moment(transaction.tenant(), transaction.revision(), instant));
        Page<AccessChange> access = new AccessChanges(before, after).page(Seek.first(Paging.MOST));
        Map<Boolean, List<AccessChange.Pair>> pairs = access.items().stream()
                .collect(Collectors.partitioningBy(
                        AccessChange::gained, Collectors.mapping(AccessChange::pair, Collectors.toList())));
        Page<PermissionChange> permissions = new PermissionChanges(before, after).page(Seek.first(Paging.MOST));
        Function<Boolean, List<PermissionChange.UserAndPermission>> permitted = gained -> permissions.items().stream()
                .filter(change -> change.gained() == gained)
                .map(PermissionChange::pair)
                .toList();
        return Answer.ok(new DryRun(
                        tried.events.stream().map(WouldRecord::of).toList(),
                        pairs.getOrDefault(true, List.of()),
                        pairs.getOrDefault(false, List.of()),
                        access.next() != null,
                        permitted.apply(true),
                        permitted.apply(false),
                        permissions.next() != null,
                        tried.answer.body() instanceof DryRunDetails details ? details : null))
                .with(new Notification(Stream.of(
                                tried.answer.findings(),
                                WindowExtension.check(tried.events, before, after),
                                Lockout.check(before, after, transaction))
                        .flatMap(found -> found.findings().stream())
                        .distinct()
                        .toList()))
                .at(head);
    }
}
