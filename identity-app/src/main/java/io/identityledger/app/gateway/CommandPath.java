package io.identityledger.app.gateway;

import io.identityledger.app.engine.api.request.CommandOptions;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.PreparedCommand;
import io.identityledger.app.engine.command.Forecaster;
import io.identityledger.app.engine.command.TenantWriter;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.command.WriteJob;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.app.history.schedule.ChangeScheduler;
import io.identityledger.app.history.schedule.Dismissals;
import io.identityledger.domain.credential.Scope;
import java.time.Instant;
import org.springframework.stereotype.Component;

/** What every command gets: checks before the lock, provenance, idempotency, a later date, and a dry run. */
@Component
public final class CommandPath {

    private final TenantWriter writer;
    private final Forecaster forecaster;
    private final ChangeScheduler scheduler;
    private final DryRuns dryRuns;
    private final Idempotency idempotency;
    private final Dismissals dismissals;

    CommandPath(
            TenantWriter writer,
            Forecaster forecaster,
            ChangeScheduler scheduler,
            DryRuns dryRuns,
            Idempotency idempotency,
            Dismissals dismissals) {
        this.writer = writer;
        this.forecaster = forecaster;
        this.scheduler = scheduler;
        this.dryRuns = dryRuns;
        this.idempotency = idempotency;
        this.dismissals = dismissals;
    }

    Answer run(Call call) {
        if (call.request().query().containsKey("effectiveAt")
                || "true".equals(call.request().query().get("dryRun"))) {
            call.caller().require(Scope.WRITE);
        }
        CommandOptions options = call.parameters(CommandOptions.class);
        Provenance provenance = options.provenance(call.request());
        Instant due = options.effectiveAt();
        boolean alone = ((Handler.Command) call.route().handler()).kind() == Handler.Command.Kind.ALONE;
        if (options.isDryRun()) {
            CommandStep command = prepare(call);
            WriteJob<Answer> dryRun =
                    job(command, transaction -> dryRuns.run(transaction, command, call.caller(), provenance, due));
            return alone && due == null ? writer.rehearse(call.log(), dryRun) : forecaster.forecast(call.log(), dryRun);
        }
        return idempotency.once(call, keepingItsOutcome -> {
            CommandStep command = prepare(call);
            if (due != null) {
                return submit(call, keepingItsOutcome.apply(scheduler.schedule(call, command, provenance, due)), true);
            }
            return submit(call, keepingItsOutcome.apply(now(call, command, provenance)), alone)
                    .with(dismissals.cancelInEachTenant(call, provenance));
        });
    }

    /**
     * For a door with conventions of its own, which has admitted and prepared its command itself.
     *
     * @param alone whether the step runs SQL of its own
     */
    public Answer submit(Call call, CommandStep command, boolean alone) {
        return submit(
                call, now(call, command, call.parameters(CommandOptions.class).provenance(call.request())), alone);
    }

    private Answer submit(Call call, WriteJob<Answer> job, boolean alone) {
        return alone ? writer.submitAlone(call.log(), job) : writer.submit(call.log(), job);
    }

    private static WriteJob<Answer> now(Call call, CommandStep command, Provenance provenance) {
        return job(
                command,
                transaction -> transaction
                        .change(call.caller(), provenance, command::run)
                        .at(transaction.revision()));
    }

    private static WriteJob<Answer> job(CommandStep command, WriteJob<Answer> work) {
        return new WriteJob<>() {
            @Override
            public void expect(Transaction transaction) {
                command.expect(transaction);
            }

            @Override
            public Answer run(Transaction transaction) {
                return work.run(transaction);
            }
        };
    }

    private CommandStep prepare(Call call) {
        return dismissals.watch(call, PreparedCommand.of(call));
    }
}
