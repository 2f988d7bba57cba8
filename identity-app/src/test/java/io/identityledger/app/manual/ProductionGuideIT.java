package io.identityledger.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Jar;
import io.identityledger.app.testing.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs under {@code mvn verify -Pbrowser}, since it needs Caddy, promtool and PostgreSQL's own programs. */
class ProductionGuideIT {
    static final String PAGE = "docs/guides/run-in-production.md";

    private static final Path STAND_IN = Path.of("src/test/resources/manual").toAbsolutePath();

    @TempDir
    Path home;

    @Test
    void itStartsBehindTlsIsWatchedRestoresAndRestarts() throws IOException {
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
        ManualPage guide = ManualPage.named(PAGE)
                .with("login.example.com", "localhost:" + Ports.free())
                .with("mail.example.com:587", "127.0.0.1:" + Ports.free());
        Map<String, String> environment = Map.of(
                "PATH", STAND_IN + ":" + System.getenv("PATH"),
                "STACK", home.toString(),
                "DATABASE_PORT", String.valueOf(Ports.free()),
                "SERVICE_PORT", String.valueOf(Ports.free()),
                "CURL_CA_BUNDLE",
                        home.resolve("caddy/pki/authorities/local/root.crt").toString());
        Path repository = home.resolve("repository");

        try (Terminal terminal = new Terminal(repository, environment)) {
            terminal.paste(guide.blocks("sh"));

            Files.writeString(
                    repository.resolve("prometheus.yml"), guide.blocks("yaml").get(0));
            assertThat(terminal.run("cp docker/alerts.yml . && promtool check config prometheus.yml"))
                    .contains("rules found");
            assertThat(terminal.run("""
                            api GET /acme && curl -sS "$(api GET /acme | field issuer)/jwks"
                            curl -sS "$IDENTITY_URL/actuator/prometheus" -H "Authorization: Bearer $IDENTITY_TOKEN"
                            """))
                    .contains(metricsIn("docker/alerts.yml"))
                    .contains(metricsIn("docs/operations.md"));
        } finally {
            ProcessBuilder down = new ProcessBuilder(STAND_IN.resolve("docker").toString(), "compose", "down");
            down.environment().putAll(environment);
            Jar.finish(down.directory(repository.toFile()));
        }
    }

    @Test
    void theAlertsFireWhenTheyShould() throws IOException {
        Jar.Outcome outcome = Jar.finish(new ProcessBuilder(
                        "promtool",
                        "test",
                        "rules",
                        STAND_IN.resolve("alerts-test.yml").toString())
                .directory(home.toFile()));

        assertThat(outcome.status()).as(outcome.out() + outcome.errors()).isZero();
    }

    private static List<String> metricsIn(String file) {
        return ManualPage.named(file)
                .found("(identity_[a-z]+_[a-z_]+)")
                .distinct()
                .toList();
    }
}
