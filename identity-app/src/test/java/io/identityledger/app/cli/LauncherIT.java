package io.identityledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Jar;
import io.identityledger.app.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @TempDir
    Path clone;

    @Test
    void theSecondStartUsesTheArchiveThatTheFirstLeftAndAnOperatorsCollectorWins() throws IOException {
        copyBuiltClone();
        String database = Postgres.newDatabase();

        try (Jar first = serve(database, "")) {
            assertThat(first.arguments()).contains("-XX:+UseSerialGC");
            await().atMost(Duration.ofMinutes(3)).until(this::hasArchive);
            first.kill();
        }
        try (Jar second = serve(database, "-XX:+UseG1GC -Xshare:on")) {
            assertThat(second.arguments())
                    .doesNotContain("-XX:+UseSerialGC")
                    .anyMatch(argument -> argument.startsWith("-XX:SharedArchiveFile="));
            new Client(second.url(), Map.of()).get("/actuator/health").expect(200);
        }
    }

    private boolean hasArchive() throws IOException {
        try (Stream<Path> builds = Files.list(clone.resolve("identity-app/target/unpacked"))) {
            return builds.anyMatch(build -> Files.exists(build.resolve("classes.jsa")));
        }
    }

    private void copyBuiltClone() throws IOException {
        Files.createDirectories(clone.resolve("identity-app/src/main"));
        Files.createDirectories(clone.resolve("identity-app/target"));
        for (String file : List.of("identity", "pom.xml", "identity-app/pom.xml", "identity-app/target/identity.jar")) {
            Files.copy(Path.of("..", file), clone.resolve(file));
        }
    }

    private Jar serve(String database, String options) throws IOException {
        ProcessBuilder launcher =
                new ProcessBuilder("sh", "identity", "serve", "--port", "0").directory(clone.toFile());
        launcher.environment()
                .putAll(Map.of("IDENTITY_DB_URL", database, "JAVA_OPTS", "-XX:TieredStopAtLevel=1 " + options));
        return Jar.serving(launcher);
    }
}
