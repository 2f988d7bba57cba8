package io.identityledger.app.api;

import io.identityledger.app.command.Job;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Provenance;
import io.identityledger.domain.validation.Refusal;
import java.util.Set;
import org.springframework.stereotype.Component;

/** What every command gets: its checks before the lock, provenance, idempotency and a revision. */
@Component
record CommandPath(Writer writer) {
    Answer run(Call call) {
        Provenance provenance = call.parameters(CommandOptions.class).provenance(call.request());
        Step command = prepare(call);
        Job<Answer> job = Idempotency.guard(call, new Job<>() {
            @Override
            public void expect(Transaction transaction) {
                command.expect(transaction);
            }

            @Override
            public Answer run(Transaction transaction) {
                return transaction
                        .change(call.caller(), provenance, command::run)
                        .at(transaction.revision());
            }
        });
        Answer answer = ((Handler.Command) call.route().handler()).kind() == Handler.Command.Kind.ALONE
                ? writer.submitAlone(call.log(), job)
                : writer.submit(call.log(), job);
        command.committed(answer.revision());
        return answer;
    }

    /**
     * A command's own success can make its retry look wrong, as when it used the last of an invitation. So with a key,
     * a refusal waits until it is known that there is no first outcome to return.
     */
    private static Step prepare(Call call) {
        try {
            return Prepared.of(call);
        } catch (Refusal refusal) {
            boolean unauthorised = refusal.errors().stream()
                    .anyMatch(error ->
                            Set.of("permission.denied", "invitation.unknown").contains(error.code()));
            if (unauthorised
                    || refusal.kind() == Refusal.Kind.MALFORMED
                    || refusal.kind() == Refusal.Kind.TOO_LARGE
                    || call.request().header("Idempotency-Key").isEmpty()) {
                throw refusal;
            }
            return change -> {
                throw refusal;
            };
        }
    }
}
