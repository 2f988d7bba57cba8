package io.identityledger.app.gateway;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.Request;
import io.identityledger.app.api.ShownOnce;
import io.identityledger.app.command.Job;
import io.identityledger.app.command.Replies;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.json.Json;
import io.identityledger.app.json.Shape;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes a retry of a success answer as the first attempt did. */
final class Idempotency {
    private record Outcome(int status, @Nullable JsonNode body, Map<String, String> headers) {}

    private record Fingerprint(
            String method,
            List<String> path,
            Map<String, String> query,
            @Nullable Object body) {}

    private Idempotency() {}

    /** The job, run only if the call's key has not been used. */
    static Job<Answer> guard(Call call, Job<Answer> job) {
        Optional<Replies.Key> given = call.request().header("Idempotency-Key").map(key -> key(call, key));
        if (given.isEmpty()) {
            return job;
        }
        Replies.Key key = given.get();
        return new Job<>() {
            @Override
            public void expect(Transaction transaction) {
                transaction.replies().expect(key);
                job.expect(transaction);
            }

            @Override
            public Answer run(Transaction transaction) {
                return transaction.replies().find(key).map(Idempotency::replay).orElseGet(() -> {
                    Answer answer = job.run(transaction);
                    transaction
                            .replies()
                            .keep(
                                    key,
                                    Json.write(new Outcome(answer.status(), withoutSecrets(answer), answer.headers())));
                    return answer;
                });
            }
        };
    }

    private static @Nullable JsonNode withoutSecrets(Answer answer) {
        Object content = answer.content();
        return content == null
                ? null
                : withoutSecrets(
                        Json.node(content), requireNonNull(answer.body()).getClass());
    }

    private static JsonNode withoutSecrets(JsonNode json, Type type) {
        if (json instanceof ObjectNode object && type instanceof Class<?> record && record.isRecord()) {
            for (Shape.Field field : Shape.of(record).fields()) {
                if (field.accessor().isAnnotationPresent(ShownOnce.class)) {
                    object.remove(field.name());
                } else {
                    withoutSecrets(object.path(field.name()), field.type());
                }
            }
        }
        return json;
    }

    private static Answer replay(String stored) {
        Outcome outcome = Json.read(stored, Outcome.class);
        return new Answer(outcome.status(), outcome.body(), outcome.headers(), Notification.NONE)
                .with("Idempotent-Replayed", "true");
    }

    private static Replies.Key key(Call call, String key) {
        if (key.isBlank() || key.length() > 255) {
            throw Refusal.Kind.MALFORMED.at(
                    "Idempotency-Key", "idempotency.key-malformed", "Must be 1 to 255 characters");
        }
        Request request = call.request();
        // Replies are kept by tenant, so it makes no difference whether the path gives its name or its id.
        List<String> path = request.path()
                .subList(call.namesTenant() ? 3 : 0, request.path().size());
        Object body = request.body().json().map(Idempotency::canonical).orElse(null);
        return Replies.Key.of(
                call.caller().actor(),
                key,
                Json.write(new Fingerprint(request.method(), path, new TreeMap<>(request.query()), body)));
    }

    /**
     * The order of an object's fields makes no other request. Passwords are left out, since a digest is quick to guess
     * at.
     */
    private static Object canonical(JsonNode json) {
        if (json.isArray()) {
            return json.valueStream().map(Idempotency::canonical).toList();
        }
        if (!json.isObject()) {
            return json;
        }
        Map<String, Object> fields = new TreeMap<>();
        json.forEachEntry((name, value) ->
                fields.put(name, name.equals("password") || name.equals("currentPassword") ? "" : canonical(value)));
        return fields;
    }
}
