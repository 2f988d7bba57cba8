package io.identityledger.app.doors.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.platform.json.Json;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Importing;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.OddTexts;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends every route its documented example and parameters, bent at random. */
class FuzzTest {
    private static final int ROUNDS = 40;
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "-1",
            "1e400",
            "1.5",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "[{}]",
            "{\"\":null}",
            "{\"value\":{}}",
            "\"\\ud800\"",
            "{\"\\u0000\":\"\\u0000\"}");

    private Random random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void noRouteFailsOnAnyInput(long seed) {
        random = new Random(seed);
        List<String> faults = new ArrayList<>();
        try (Node node = Node.start(Postgres.newDatabase(), Map.of())) {
            JsonNode document = node.operator().get("/v3/api-docs").json();
            document.get("paths")
                    .forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> {
                        Map<String, String> things = things(node, path);
                        for (int round = 0; round < ROUNDS; round++) {
                            String address = address(path, operation, things);
                            String body = body(document, operation);
                            Client client = random.nextInt(6) == 0
                                    ? node.operator()
                                            .with(
                                                    pick(List.of("If-Match", "Idempotency-Key", "Accept")),
                                                    pick(List.of("*", "\"2\"", "text/csv", "x")))
                                    : node.operator();
                            Reply reply = client.send(method.toUpperCase(Locale.ROOT), address, body.getBytes(UTF_8));
                            if (reply.status() == 500) {
                                faults.add(method + " " + address + " " + body);
                            }
                        }
                    }));
        }

        assertThat(faults).isEmpty();
    }

    /** A new tenant with one of everything that the path names. */
    private static Map<String, String> things(Node node, String path) {
        Client tenant = node.newTenant();
        Map<String, String> things = new HashMap<>(Map.of(
                "tenant",
                tenant.tenantId(),
                "user",
                tenant.user("ada"),
                "group",
                tenant.group("Finance"),
                "child",
                tenant.group("Team"),
                "role",
                tenant.role("Signer"),
                "revision",
                "3",
                "session",
                UUID.randomUUID().toString(),
                "factor",
                UUID.randomUUID().toString()));
        tenant.put("/roles/Signer/users/ada").expect(200);
        things.put("id", things.get(path.contains("Groups") ? "group" : "user"));
        Map<String, Supplier<Reply>> others = Map.of(
                "invitation",
                () -> tenant.post("/invitations", "{'description': 'x'}"),
                "key",
                () -> tenant.post("/api-keys", "{'name': 'x', 'scopes': ['read']}"),
                "client",
                () -> (path.startsWith("/v1/clients") ? node.operator().under("/v1") : tenant)
                        .post("/clients", "{'name': 'x'}"),
                "provider",
                () -> tenant.post(
                        "/identity-providers",
                        "{'name': 'x', 'issuer': 'https://provider.example', 'clientId': 'x', 'clientSecret': 'x', 'match': 'username'}"),
                "webhook",
                () -> tenant.post("/webhooks", "{'url': 'https://receiver.example'}"),
                "scheduledChange",
                () -> tenant.delete("/users/ada?effectiveAt=2999-01-01"),
                "redaction",
                () -> tenant.post("/users/ada/redactions", "{'to': '2999-01-01'}"),
                "import",
                () -> Importing.text(tenant, "", "username,email\nada,no address\n"));
        others.forEach((name, making) -> things.computeIfAbsent(
                name, unused -> path.contains("{" + name + "}") ? making.get().id() : null));
        if (path.matches(".*\\{(request|separation|review)}.*")) {
            things.putAll(governed(tenant));
        }
        return things;
    }

    private static Map<String, String> governed(Client tenant) {
        tenant.patch("/roles/Auditor", "{'requestable': {'maxDuration': 'P1D'}}")
                .expect(200);
        String separation = tenant.post("/separations", "{'name': 'x', 'roles': ['Signer', 'Auditor']}")
                .id();
        String review = tenant.post(
                        "/reviews", "{'name': 'x', 'roles': ['Signer'], 'reviewer': 'owners', 'due': '2999-01-01'}")
                .id();
        return Map.of(
                "separation",
                separation,
                "review",
                review,
                "item",
                tenant.get("/reviews/" + review + "/items").text("/items/0/id"),
                "exception",
                tenant.post(
                                "/separations/" + separation + "/exceptions",
                                "{'user': 'ada', 'until': '2999-01-01', 'reason': 'x'}")
                        .id(),
                "request",
                new People(tenant)
                        .user("asker")
                        .post("/access-requests", "{'role': 'Auditor', 'duration': 'P1D', 'reason': 'x'}")
                        .id());
    }

    private String address(String path, JsonNode operation, Map<String, String> things) {
        StringJoiner query = new StringJoiner("&", "?", "");
        String address = path;
        for (JsonNode parameter : operation.get("parameters")) {
            String name = parameter.get("name").asString();
            String place = parameter.get("in").asString();
            if (place.equals("path")) {
                address = address.replace(
                        "{" + name + "}",
                        random.nextInt(12) == 0 ? Client.escaped(pick(OddTexts.ALL)) : things.get(name));
            } else if (place.equals("query")
                    && !name.equals("wait")
                    && (random.nextInt(operation.get("parameters").size()) == 0
                            || parameter.path("required").asBoolean())) {
                query.add(
                        name + (Set.of("context", "map").contains(name) ? "." + Client.escaped(pick(OddTexts.ALL)) : "")
                                + "=" + Client.escaped(pick(OddTexts.ALL)));
            }
        }
        return address + query;
    }

    private String body(JsonNode document, JsonNode operation) {
        JsonNode content =
                operation.at("/requestBody/content").valueStream().findFirst().orElse(Json.object());
        JsonNode example = content.path("example").deepCopy();
        if (!example.isObject()) {
            return example.isString()
                    ? example.stringValue() + pick(OddTexts.ALL) + "," + pick(OddTexts.ALL)
                    : random.nextInt(8) == 0 ? pick(VALUES) : "";
        }
        JsonNode schema = content.get("schema").has("$ref")
                ? document.at(content.at("/schema/$ref").asString().substring(1))
                : content.get("schema");
        List<ObjectNode> objects = new ArrayList<>();
        collect(example, objects);
        ObjectNode victim = pick(objects);
        String field =
                pick(Stream.concat(victim.propertyNames().stream(), schema.path("properties").propertyNames().stream())
                        .toList());
        victim.put(field, "MUTANT");
        return example.toString()
                .replace("\"MUTANT\"", random.nextBoolean() ? pick(VALUES) : Json.write(pick(OddTexts.ALL)));
    }

    private static void collect(JsonNode node, List<ObjectNode> objects) {
        if (node instanceof ObjectNode object) {
            objects.add(object);
        }
        node.forEach(part -> collect(part, objects));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
