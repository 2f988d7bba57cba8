package io.identityledger.domain;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.model.Event;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import org.axonframework.test.aggregate.ResultValidator;
import org.axonframework.test.matchers.Matchers;

/** What a command did. Findings are written as in {@link Findings}. */
public final class Outcome {
    private final ResultValidator<?> result;

    Outcome(ResultValidator<?> result) {
        this.result = result;
    }

    /** The command succeeded with exactly these events, and without a warning or an info. */
    public void expectEvents(Event<?>... events) {
        expectSuccess(List.of(), events);
    }

    /** Unlike Axon's method of this name, it fails for a command that was refused. */
    public void expectNoEvents() {
        expectEvents();
    }

    public void expectWarning(String finding, Event<?>... events) {
        expectSuccess(List.of("WARNING " + finding), events);
    }

    public void expectInfo(String finding, Event<?>... events) {
        expectSuccess(List.of("INFO " + finding), events);
    }

    public void expectConflict(String... errors) {
        expectRefusal(Refusal.Kind.CONFLICT, errors);
    }

    public void expectNotFound(String noun) {
        expectRefusal(Refusal.Kind.NOT_FOUND, noun + ".not-found");
    }

    public void expectRefusal(Refusal.Kind kind, String... errors) {
        result.expectException(Refusal.class).expectNoEvents().expectException(Matchers.matches(thrown -> {
            Findings.assertRefusal((Refusal) thrown, kind, errors);
            return true;
        }));
    }

    private void expectSuccess(List<String> findings, Event<?>[] events) {
        result.expectSuccessfulHandlerExecution()
                .expectEvents((Object[]) events)
                .expectResultMessageMatching(Matchers.matches(message -> {
                    Notification found = message.getPayload() instanceof Notification some ? some : Notification.NONE;
                    assertThat(found.findings())
                            .map(finding -> finding.severity() + " " + Findings.brief(finding))
                            .isEqualTo(findings);
                    return true;
                }));
    }
}
