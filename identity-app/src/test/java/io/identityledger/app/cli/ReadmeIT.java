package io.identityledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.manual.ManualPage;
import io.identityledger.app.manual.Terminal;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's example as written, against the jar and its embedded database. */
class ReadmeIT {
    @TempDir
    Path home;

    @Test
    void theExampleWorksAndItsAnswersSurviveARestartAndAKillOfEitherProcess() throws IOException {
        List<String> answers;
        try (Jar service = serve();
                Terminal terminal = new Terminal(home, Map.of("IDENTITY_URL", service.url()))) {
            terminal.paste(ManualPage.named("README.md").blocks("sh"));

            assertThat(PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(home.resolve("data/operator.token"))))
                    .isEqualTo("rw-------");
            answers = answers(service);
        }
        try (Jar restarted = serve()) {
            assertThat(answers(restarted)).isEqualTo(answers);
            operator(restarted).user("last.words");
            answers = answers(restarted);
            restarted.kill();
        }
        try (Jar revived = serve()) {
            assertThat(answers(revived)).isEqualTo(answers);

            killDatabase();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> operator(revived).get("").status() == 200);
            assertThat(answers(revived)).isEqualTo(answers);
        }
    }

    private void killDatabase() throws IOException {
        String pid = Files.readAllLines(home.resolve("data/postgres/cluster/postmaster.pid"))
                .get(0);
        ProcessHandle server = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(server), server.children()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
    }

    private Jar serve() throws IOException {
        return Jar.serving(home, Map.of(), "serve", "--port", "0");
    }

    private List<String> answers(Jar service) throws IOException {
        Client acme = operator(service);
        return Stream.of("/events", "/users", "/roles/approver/holders", "/roles/approver/holders?revision=4")
                .map(path -> acme.get(path).expect(200).body())
                .toList();
    }

    private Client operator(Jar service) throws IOException {
        return new Client(service.url() + "/v1/tenants/acme", Map.of())
                .as(Files.readString(home.resolve("data/operator.token")).strip());
    }
}
