package io.identityledger.domain.schedule;

import io.identityledger.domain.id.ScheduledChangeId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Command;
import java.time.Instant;
import java.util.List;

public sealed interface ScheduleCommand extends Command {
    record ScheduleChange(
            ScheduledChangeId id,
            Instant effectiveAt,
            List<PlannedCommand> commands,
            List<UserId> userIds,
            List<UserId> appointees)
            implements ScheduleCommand {}

    record CancelChange(ScheduledChangeId id) implements ScheduleCommand {}

    /** @param errors empty if its commands have just been applied */
    record SettleChange(ScheduledChangeId id, List<ScheduledChange.Failure> errors) implements ScheduleCommand {}
}
