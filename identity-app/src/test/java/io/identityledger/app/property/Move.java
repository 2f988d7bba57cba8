package io.identityledger.app.property;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Reply;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One command, as the service and the model each take it.
 *
 * @param effect changes a model, and returns whether the command is allowed there
 */
record Move(String method, String path, String body, Predicate<Model> effect) {
    static Move batch(List<Move> moves) {
        String commands = moves.stream()
                .map(move -> "{'method': '" + move.method + "', 'path': '" + move.path + "'"
                        + (move.body.isEmpty() ? "" : ", 'body': " + move.body) + "}")
                .collect(Collectors.joining(","));
        return new Move(
                "POST",
                "/changes",
                "{'commands': [" + commands + "]}",
                model -> moves.stream().allMatch(move -> move.effect.test(model)));
    }

    /** The model after this move, if it is allowed. */
    Optional<Model> after(Model before) {
        Model after = before.copy();
        return effect.test(after) ? Optional.of(after) : Optional.empty();
    }

    Reply send(Client tenant, String query) {
        return tenant.send(method, path + query, Client.json(body));
    }
}
