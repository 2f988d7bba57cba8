package io.identityledger.app.history.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.platform.json.BundledFiles;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Postgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What one release stored, and what it answered then. Its files are never regenerated. */
record StoredFormat(int number) {
    ObjectNode then() {
        return Json.readObject(file("answers.json"));
    }

    String kept(String name) {
        return then().get(name).asString();
    }

    /** Returns the URL of a new database with its dump. */
    String database() throws SQLException {
        String database = Postgres.newDatabase();
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            statement.execute(file("database.sql"));
        }
        return database;
    }

    void restoreExportInto(Node node) {
        node.operator()
                .send("POST", "/v1/restores", file("export.jsonl").getBytes(UTF_8))
                .expect(201);
    }

    void assertFeedGoesOn(Node node, int types) {
        assertThat(node.operator().get("/v1/events?limit=1000").each("type").stream()
                        .distinct())
                .hasSize(types);
        assertThat(node.operator()
                        .get("/v1/events?after=" + kept("cursor"))
                        .expect(200)
                        .items())
                .isNotEmpty();
    }

    /** Moves the node's clock past the pending change. */
    void assertWhole(Node node) {
        Client tenant = node.tenant(kept("tenant"));
        then().get("answers")
                .forEachEntry((path, then) -> await().atMost(Duration.ofSeconds(30))
                        .pollDelay(Duration.ZERO)
                        .untilAsserted(() -> assertStillSays(
                                path, tenant.get(path).expect(200).json(), then)));

        assertThat(tenant.post("/verify").at("/problems")).isEmpty();
        tenant.as(kept("key")).get("/users").expect(200);
        new People(tenant).signIn("ada.king", People.PASSWORD).expect(201);
        node.clock().jumpTo(Instant.parse("2999-01-02T00:00:00Z"));
        new People(tenant).signIn("future", People.PASSWORD).expect(201);
    }

    private String file(String name) {
        return BundledFiles.text("/format-" + number + "/" + name);
    }

    /** A later release may add fields. */
    private static void assertStillSays(String place, JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> assertStillSays(place + "." + name, now.path(name), value));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size())
                    .forEach(i -> assertStillSays(place + "[" + i + "]", now.get(i), then.get(i)));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }
}
