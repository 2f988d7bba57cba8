package io.identityledger.app.api;

import io.identityledger.app.command.Change;
import io.identityledger.app.command.Transaction;

/** A command that has been admitted and checked as far as it can be without its tenant's lock. */
public record Prepared(Call call, Step step) implements Step {
    public static Prepared of(Call call) {
        call.refuseUnwantedBody();
        call.route().path().variables().forEach(call::ref);
        return new Prepared(
                call, ((Handler.Command) call.route().handler()).preparation().apply(call));
    }

    @Override
    public void expect(Transaction transaction) {
        new Targets(call, transaction.directory()).expect();
        step.expect(transaction);
    }

    @Override
    public Answer run(Change change) {
        call.request().header("If-Match").ifPresent(tags -> new Targets(call, change.directory()).requireMatch(tags));
        return step.run(change).with(change.takeFindings());
    }

    @Override
    public void committed(long revision) {
        step.committed(revision);
    }
}
