package io.identityledger.app.platform.drill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.Service;
import io.identityledger.app.cli.demo.ShiftedClock;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Ports;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** A node in a process of its own, which can be killed, and whose clock can be set wrong through its standard input. */
final class DrillNode {
    private final Map<String, String> environment;
    private final Path log;
    private final int port;
    private Process process;

    DrillNode(Map<String, String> environment, Path log) throws IOException {
        this.environment = environment;
        this.log = log;
        this.port = Ports.free();
        start();
    }

    public static void main(String[] arguments) {
        Service service = Service.start(
                new Settings("127.0.0.1", Integer.parseInt(arguments[0]), Path.of("unused"), System.getenv()),
                ShiftedClock::install);
        ShiftedClock clock = service.part(ShiftedClock.class);
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(seconds -> {
            clock.reset();
            clock.jumpTo(clock.instant().plusSeconds(Long.parseLong(seconds)));
        });
        Runtime.getRuntime().halt(0);
    }

    Client operator() {
        return new Client("http://127.0.0.1:" + port, Map.of()).as(Node.OPERATOR_TOKEN);
    }

    void skew(long seconds) throws IOException {
        process.getOutputStream().write((seconds + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    void start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                DrillNode.class.getName(),
                String.valueOf(port));
        builder.environment().putAll(environment);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    void awaitReady() {
        await().pollInterval(Duration.ofMillis(100))
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .failFast("A node ended by itself", () -> !process.isAlive())
                .until(() -> operator().get("/actuator/health/readiness").status() == 200);
    }
}
