package io.identityledger.app.schedule;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Router;
import io.identityledger.app.api.Routes;
import io.identityledger.app.command.Change;
import io.identityledger.app.log.Changes;
import io.identityledger.app.query.View;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.schedule.PlannedCommand;
import io.identityledger.domain.schedule.ScheduleCommand.CancelChange;
import io.identityledger.domain.schedule.ScheduledChange;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record ScheduleRoutes(Changes changes, Router router) implements Routes {
    static final String SCHEDULED = Route.TENANT + "/scheduled-changes";
    private static final String ONE = SCHEDULED + "/{scheduledChange}";

    record ScheduleSearch(
            ScheduledChange.@Nullable Status status,
            @Nullable UserId userId) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(SCHEDULED, Permission.AUDIT, "List scheduled changes, by due time")
                        .with(ScheduleSearch.class)
                        .list(ScheduledChangeAnswer.class, this::list),
                Route.get(ONE, Permission.AUDIT, "Read a scheduled change")
                        .answers(ScheduledChangeAnswer.class)
                        .query(this::read),
                Route.delete(ONE, Permission.WRITE, "Cancel a scheduled change that the caller could have made")
                        .soleCommand(call -> change -> cancel(call, change)));
    }

    private Page<ScheduledChangeAnswer> list(Call call, View view, Seek seek) {
        ScheduleSearch search = call.parameters(ScheduleSearch.class);
        Filter filter = new Filter()
                .where(
                        "v.status = ?",
                        search.status() == null ? null : search.status().name())
                .where(
                        "? = ANY (v.user_ids)",
                        search.userId() == null ? null : search.userId().value());
        Page<Version<ScheduledChange>> page = view.snapshot()
                .byTime(Tables.SCHEDULED_CHANGES, "v.due_at", ScheduledChange::effectiveAt, filter, seek);
        Map<UUID, Booking> bookings = Booking.of(page.items(), call.log(), changes);
        return page.map(version -> ScheduledChangeAnswer.of(version, requireNonNull(bookings.get(version.id()))));
    }

    private Answer read(Call call, View view) {
        return Answer.showing(
                view.snapshot().get(Tables.SCHEDULED_CHANGES, call.ref("scheduledChange")),
                version -> ScheduledChangeAnswer.of(version, booking(call, version)));
    }

    /** Cancelling a revocation is as good as a grant, so it takes the same rights. */
    private Answer cancel(Call call, Change change) {
        Version<ScheduledChange> scheduled =
                change.directory().get(Tables.SCHEDULED_CHANGES, call.ref("scheduledChange"));
        for (PlannedCommand command : booking(call, scheduled).event().commands()) {
            router.admit(
                    Booking.request(
                            command, call.log(), call.caller(), call.request().origin()),
                    call.present());
            boolean resetsPrivileged = command.passwordHash() != null
                    && change.directory().users().isPrivileged(requireNonNull(command.userId()), change.effectiveAt());
            if (resetsPrivileged || Scheduling.concernsBuiltInRole(command, call.log())) {
                call.caller().require(Scope.ADMIN);
            }
        }
        change.send(new CancelChange(scheduled.state().id()));
        return Answer.NO_CONTENT;
    }

    private Booking booking(Call call, Version<ScheduledChange> scheduled) {
        return requireNonNull(
                Booking.of(List.of(scheduled), call.log(), changes).get(scheduled.id()));
    }
}
