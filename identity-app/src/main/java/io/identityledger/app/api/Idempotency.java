package io.identityledger.app.api;

import io.identityledger.app.command.Job;
import io.identityledger.app.command.Replies;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.json.Json;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Makes a retry of a success answer as the first attempt did. */
public final class Idempotency {
    private record Outcome(int status, @Nullable JsonNode body, Map<String, String> headers) {}

    private record Fingerprint(
            String method,
            List<String> path,
            Map<String, String> query,
            @Nullable Object body) {}

    private Idempotency() {}

    /** The job, run only if the call's key has not been used. */
    public static Job<Answer> guard(Call call, Job<Answer> job) {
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
                    Object content = answer.content();
                    transaction
                            .replies()
                            .keep(
                                    key,
                                    Json.write(new Outcome(
                                            answer.status(),
                                            content == null ? null : Json.node(content),
                                            answer.headers())));
                    return answer;
                });
            }
        };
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

    /** The order of an object's fields makes no other request. */
    private static Object canonical(JsonNode json) {
        if (json.isArray()) {
            return json.valueStream().map(Idempotency::canonical).toList();
        }
        if (!json.isObject()) {
            return json;
        }
        Map<String, Object> fields = new TreeMap<>();
        json.forEachEntry((name, value) -> fields.put(name, canonical(value)));
        return fields;
    }
}
