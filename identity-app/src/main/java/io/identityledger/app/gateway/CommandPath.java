package io.identityledger.app.gateway;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.CommandOptions;
import io.identityledger.app.api.Handler;
import io.identityledger.app.api.Prepared;
import io.identityledger.app.api.Step;
import io.identityledger.app.command.Job;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Provenance;
import io.identityledger.app.schedule.Scheduling;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.validation.Refusal;
import java.time.Instant;
import java.util.Set;
import org.springframework.stereotype.Component;

/** What every command gets: checks before the lock, provenance, idempotency, a later date, and a dry run. */
@Component
public record CommandPath(Writer writer, Scheduling scheduling, DryRuns dryRuns) {
    private static final Set<String> AFTER_SUCCESS =
            Set.of("invitation.used-up", "invitation.closed", "password.wrong", "password.unchanged");

    Answer run(Call call) {
        if (call.request().query().containsKey("effectiveAt")
                || "true".equals(call.request().query().get("dryRun"))) {
            call.caller().require(Scope.WRITE);
        }
        CommandOptions options = call.parameters(CommandOptions.class);
        Provenance provenance = options.provenance(call.request());
        Step command = prepare(call);
        Instant due = options.effectiveAt();
        if (options.isDryRun()) {
            return writer.rehearse(
                    call.log(),
                    job(command, transaction -> dryRuns.run(transaction, command, call.caller(), provenance, due)));
        }
        if (due != null) {
            return writer.submitAlone(
                    call.log(),
                    Idempotency.guard(
                            call,
                            job(
                                    command,
                                    transaction -> scheduling.schedule(transaction, call, command, provenance, due))));
        }
        Answer answer = submit(
                call,
                Idempotency.guard(call, now(call, command, provenance)),
                ((Handler.Command) call.route().handler()).kind() == Handler.Command.Kind.ALONE);
        command.committed(answer.revision());
        return answer;
    }

    /**
     * For a door with conventions of its own, which has admitted and prepared its command itself.
     *
     * @param alone whether the step runs SQL of its own
     */
    public Answer submit(Call call, Step command, boolean alone) {
        return submit(
                call, now(call, command, call.parameters(CommandOptions.class).provenance(call.request())), alone);
    }

    private Answer submit(Call call, Job<Answer> job, boolean alone) {
        return alone ? writer.submitAlone(call.log(), job) : writer.submit(call.log(), job);
    }

    private static Job<Answer> now(Call call, Step command, Provenance provenance) {
        return job(
                command,
                transaction -> transaction
                        .change(call.caller(), provenance, command::run)
                        .at(transaction.revision()));
    }

    private static Job<Answer> job(Step command, Job<Answer> work) {
        return new Job<>() {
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

    /**
     * A command's own success can make its retry look wrong, as when it used the last of an invitation. So with a key,
     * such a refusal waits until it is known that there is no first outcome to return.
     */
    private static Step prepare(Call call) {
        try {
            return Prepared.of(call);
        } catch (Refusal refusal) {
            boolean mayBeARetry = call.request().header("Idempotency-Key").isPresent()
                    && refusal.errors().stream().allMatch(error -> AFTER_SUCCESS.contains(error.code()));
            if (!mayBeARetry) {
                throw refusal;
            }
            return change -> {
                throw refusal;
            };
        }
    }
}
