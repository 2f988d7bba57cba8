package io.identityledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Jar;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportIT {
    private static final int ROWS = 100_000;

    @TempDir
    Path home;

    /** The jar has a 512 MiB heap. */
    @Test
    void aLargeImportLeavesItsTenantResponsiveAndIsCompletedAfterAKill() throws IOException {
        Path file = Files.write(
                home.resolve("staff.csv"),
                IntStream.rangeClosed(0, ROWS)
                        .mapToObj(i -> i == 0
                                ? "Username,E-mail,First name"
                                : "user" + i + ",user" + i + "@example.com,Given" + i)
                        .toList());
        Map<String, String> settings = Map.of(
                "IDENTITY_DB_URL",
                Postgres.newDatabase(),
                "IDENTITY_OPERATOR_TOKEN",
                Node.OPERATOR_TOKEN,
                "IDENTITY_TOKEN",
                Node.OPERATOR_TOKEN);
        String report;
        try (Jar service = Jar.serving(home, settings, "serve", "--port", "0")) {
            new Client(service.url(), Map.of())
                    .as(Node.OPERATOR_TOKEN)
                    .post("/v1/tenants", "{'name': 'acme'}")
                    .expect(201);
            Client acme = acme(service);
            report = "/imports/"
                    + acme.send("POST", "/imports", Files.readAllBytes(file))
                            .expect(202)
                            .id();
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> acme.get(report).at("/created").asLong() > 0);
            acme.user("served meanwhile");
            assertThat(acme.get(report).text("/status")).isEqualTo("running");
            service.kill();
        }
        try (Jar service = Jar.serving(home, settings, "serve", "--port", "0")) {
            Reply partial = await().atMost(Duration.ofSeconds(30))
                    .until(
                            () -> acme(service).get(report),
                            latest -> latest.text("/status").equals("partial"));
            long done = partial.at("/created").asLong();
            assertThat(partial.at("/appliedThroughRow").asLong()).isEqualTo(done + 1);

            Jar.Outcome again =
                    Jar.run(home, settings, "import", "staff.csv", "--tenant", "acme", "--url", service.url());

            assertThat(again.status()).as(again.errors()).isZero();
            assertThat(again.out())
                    .contains(
                            "E-mail -> email",
                            (ROWS - done) + " created, 0 updated, " + done + " unchanged, 0 rejected");
            assertThat(again.errors()).contains("of 100000 rows");
        }
    }

    private static Client acme(Jar service) throws IOException {
        return new Client(service.url() + "/v1/tenants/acme", Map.of()).as(Node.OPERATOR_TOKEN);
    }
}
