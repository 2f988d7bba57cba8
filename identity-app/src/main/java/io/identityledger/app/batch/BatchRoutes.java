package io.identityledger.app.batch;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.Handler;
import io.identityledger.app.api.Instruction;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Prepared;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Router;
import io.identityledger.app.api.Routes;
import io.identityledger.app.api.Step;
import io.identityledger.domain.validation.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record BatchRoutes(Router router) implements Routes {
    private static final int LIMIT = 1000;

    record Batch(List<Instruction> commands) {}

    record BatchResults(List<BatchResult> results) {}

    record BatchResult(int status, @Nullable Object body) {}

    @Override
    public List<Route> routes() {
        return List.of(Route.post(
                        Route.TENANT + "/changes",
                        Permission.WRITE,
                        "Run several commands as one change, all or nothing")
                .takes(Batch.class)
                .answers(BatchResults.class)
                .soleCommand(this::prepare));
    }

    private Step prepare(Call call) {
        if (call.json().path("commands").size() > LIMIT) {
            throw Refusal.Kind.TOO_LARGE.at(
                    "commands", "batch.too-large", "A batch may have at most " + LIMIT + " commands");
        }
        List<Prepared> commands = prepareEach(call, call.body(Batch.class).commands());
        Step batch = change -> {
            List<BatchResult> results = new ArrayList<>();
            for (Prepared command : commands) {
                try {
                    Answer answer = command.run(change);
                    results.add(new BatchResult(answer.status(), answer.content()));
                } catch (Refusal refusal) {
                    throw refusal.within(place(results.size()));
                }
            }
            return Answer.ok(new BatchResults(results));
        };
        return batch.expecting(transaction -> commands.forEach(command -> command.expect(transaction)));
    }

    /** Reports the errors of all commands at once, under the status of the first. */
    private List<Prepared> prepareEach(Call batch, List<Instruction> instructions) {
        List<Prepared> commands = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (int i = 0; i < instructions.size(); i++) {
            try {
                commands.add(prepare(batch, instructions.get(i)));
            } catch (Refusal refusal) {
                refusals.add(refusal.within(place(i)));
            }
        }
        if (!refusals.isEmpty()) {
            throw new Refusal(
                    refusals.get(0).kind(),
                    refusals.stream()
                            .flatMap(refusal -> refusal.errors().stream())
                            .limit(LIMIT)
                            .toList());
        }
        return commands;
    }

    private Prepared prepare(Call batch, Instruction instruction) {
        Call call = router.admit(
                instruction.request(batch.log(), batch.caller(), batch.request().origin()), tenant -> batch.present());
        if (!(call.route().handler() instanceof Handler.Command command
                && command.kind() == Handler.Command.Kind.DIRECTORY)) {
            throw Refusal.Kind.INVALID.at(
                    "path", "batch.not-a-directory-command", "A batch can hold only directory commands");
        }
        return Prepared.of(call);
    }

    private static String place(int index) {
        return "commands[" + index + "]";
    }
}
