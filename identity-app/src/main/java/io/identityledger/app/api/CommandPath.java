package io.identityledger.app.api;

import io.identityledger.app.command.Job;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Provenance;
import io.identityledger.domain.id.TenantId;
import org.springframework.stereotype.Component;

/** What every command gets: its checks before the lock, provenance, idempotency and a revision. */
@Component
record CommandPath(Writer writer) {
    Answer run(Call call) {
        TenantId log = call.log();
        Provenance provenance = call.parameters(CommandOptions.class).provenance(call.request());
        Prepared command = Prepared.of(call);
        return writer.submit(log, Idempotency.guard(call, new Job<>() {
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
        }));
    }
}
