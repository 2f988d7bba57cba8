package io.identityledger.app.history.schedule;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.SchedulePlan;
import io.identityledger.app.engine.command.Forecaster;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.command.WriteJob;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.app.engine.log.store.Changes;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.ScheduledChangeId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.schedule.PlannedCommand;
import io.identityledger.domain.schedule.ScheduleCommand.ScheduleChange;
import io.identityledger.domain.schedule.ScheduledChange;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Tries a command against the directory as it will be, and if it passes, keeps it for then. */
@Component
public final class ChangeScheduler {
    /** A trial that ran no more commands ahead than this is cheap enough to repeat under the lock. */
    private static final int FEW_COMMANDS = 100;

    private static final String TOUCHED_SINCE = """
            SELECT EXISTS (SELECT FROM (SELECT * FROM event WHERE tenant_id = :tenant AND revision > :revision OFFSET 0) e
                           WHERE type LIKE 'tenant.%' OR (about || stream_id) && :users::uuid[])
            """;

    private final Changes changes;
    private final Forecaster forecaster;
    private final ScheduleTrials trials;
    private final JdbcClient jdbc;

    ChangeScheduler(Changes changes, Forecaster forecaster, ScheduleTrials trials, JdbcClient jdbc) {
        this.changes = changes;
        this.forecaster = forecaster;
        this.trials = trials;
        this.jdbc = jdbc;
    }

    /** Tries the command now, without the lock, and returns the job that keeps it. That must run alone. */
    public WriteJob<Answer> schedule(Call call, CommandStep command, Provenance provenance, Instant due) {
        WriteJob<ScheduleTrials.Outcome> trial =
                transaction -> trials.run(transaction, call.caller(), command, provenance, due);
        ScheduleTrials.Outcome early = forecaster.trial(call.log(), trial);
        return transaction -> {
            transaction.flush();
            SchedulePlan plan = (stands(early, transaction) ? early : trial.run(transaction)).plan();
            return keep(transaction, call, plan, provenance, due);
        };
    }

    /**
     * Other changes may have been made since the trial, as they may be until it is due. But one of its users may have been
     * erased, and then their values must not come back.
     */
    private boolean stands(ScheduleTrials.Outcome trial, Transaction transaction) {
        return trial.revision() == transaction.revision()
                || (trial.commandsAhead() > FEW_COMMANDS
                        && !jdbc.sql(TOUCHED_SINCE)
                                .param("tenant", transaction.tenant().value())
                                .param("revision", trial.revision())
                                .param("users", Literals.of(trial.plan().touched()))
                                .query(Boolean.class)
                                .single());
    }

    private Answer keep(Transaction transaction, Call call, SchedulePlan plan, Provenance provenance, Instant due) {
        ScheduledChangeId id = new ScheduledChangeId(Ids.next());
        List<UserId> appointees = Stream.concat(
                        plan.touched().stream()
                                .filter(user -> plan.commands().stream()
                                        .anyMatch(planned -> appoints(planned, user, call.log()))),
                        plan.commands().stream().flatMap(ChangeScheduler::namedToDecide))
                .distinct()
                .toList();
        transaction.change(call.caller(), provenance, change -> {
            change.send(new ScheduleChange(id, due, plan.commands(), plan.touched(), appointees));
            return null;
        });
        transaction.flush();
        Version<ScheduledChange> kept = transaction.directory().get(Tables.SCHEDULED_CHANGES, Ref.to(id));
        Answer answer = Answer.showing(
                kept, version -> ScheduledChangeAnswer.of(version, StoredSchedule.of(id.value(), call.log(), changes)));
        return answer.created(call.location(ScheduleRoutes.SCHEDULED, id))
                .withStatus(202)
                .with(plan.findings())
                .at(transaction.revision());
    }

    private static boolean appoints(PlannedCommand command, UserId user, TenantId tenant) {
        return command.method().equals("PUT")
                && PlannedRights.concernsBuiltInRole(command, tenant)
                && command.path().endsWith(user.value().toString());
    }

    private static Stream<UserId> namedToDecide(PlannedCommand command) {
        JsonNode body = Json.node(requireNonNullElse(command.body(), Map.of()));
        return Stream.concat(body.path("owners").valueStream(), Stream.of(body.path("reviewer")))
                .flatMap(named -> Ids.parse(named.asString("")).stream())
                .map(UserId::new);
    }
}
