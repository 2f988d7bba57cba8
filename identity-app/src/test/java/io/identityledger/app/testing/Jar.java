package io.identityledger.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The packaged jar in a process of its own. The service starts as its launcher starts it: unpacked, with an archive of its classes. */
public final class Jar implements AutoCloseable {
    public record Outcome(int status, String out, String errors) {}

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Path SERVICE = Path.of("target/identity.jar");
    private static final Path UNPACKED = Path.of("target/unpacked-for-tests").toAbsolutePath();
    private static final String UNPACKED_JAR = UNPACKED.resolve("identity.jar").toString();
    private static final String ARCHIVE_OPTION = "-XX:SharedArchiveFile=" + UNPACKED.resolve("classes.jsa");
    private static final Pattern READY = Pattern.compile("is ready at (\\S+)");
    private static final List<String> PAGE_OPTIONS = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(option -> option.endsWith("HugePages"))
            .toList();

    private final Process process;
    private final Path output;

    private Jar(ProcessBuilder builder) throws IOException {
        output = Files.createTempFile(builder.directory().toPath(), "output", ".txt");
        process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Starts a command that serves, and waits until it is ready. */
    public static Jar serving(Path directory, Map<String, String> environment, String... arguments) throws IOException {
        return serving(SERVICE, directory, environment, arguments);
    }

    public static Jar serving(Path file, Path directory, Map<String, String> environment, String... arguments)
            throws IOException {
        return serving(builder(file, directory, environment, List.of(arguments)));
    }

    public static Jar serving(Path file, Pattern ready, Path directory, Map<String, String> environment)
            throws IOException {
        return serving(builder(file, directory, environment, List.of()), ready);
    }

    public static Jar serving(ProcessBuilder builder) throws IOException {
        return serving(builder, READY);
    }

    private static Jar serving(ProcessBuilder builder, Pattern ready) throws IOException {
        Jar jar = new Jar(builder);
        await().atMost(Duration.ofMinutes(3))
                .until(() ->
                        !jar.process.isAlive() || ready.matcher(jar.output()).find());
        assertThat(jar.process.isAlive()).as(jar.output()).isTrue();
        return jar;
    }

    public static Outcome run(Path directory, Map<String, String> environment, String... arguments) throws IOException {
        return finish(builder(SERVICE, directory, environment, List.of(arguments)));
    }

    /** Stands in for {@code ./identity}, without building anything. */
    public static void writeLauncher(Path file) throws IOException {
        List<String> command =
                builder(SERVICE, file.getParent(), Map.of(), List.of()).command();
        Files.writeString(file, "#!/bin/sh\nexec '" + String.join("' '", command) + "' \"$@\"\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    public static Outcome finish(ProcessBuilder builder) throws IOException {
        Path out = Files.createTempFile(builder.directory().toPath(), "out", ".txt");
        Path errors = Files.createTempFile(builder.directory().toPath(), "errors", ".txt");
        int status = builder.redirectOutput(out.toFile())
                .redirectError(errors.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        return new Outcome(status, Files.readString(out), Files.readString(errors));
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8);
    }

    public String url() throws IOException {
        return READY.matcher(output()).results().findFirst().orElseThrow().group(1);
    }

    public List<String> arguments() {
        return List.of(process.info().arguments().orElseThrow());
    }

    public CompletableFuture<Integer> exitStatus() {
        return process.onExit().thenApply(Process::exitValue);
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private static ProcessBuilder builder(
            Path file, Path directory, Map<String, String> environment, List<String> arguments) {
        if (!file.equals(SERVICE)) {
            return builder(List.of("-jar", file.toAbsolutePath().toString()), directory, environment, arguments);
        }
        OnceForAll.run("unpacking", SERVICE, Jar::unpack);
        return builder(unpacked(ARCHIVE_OPTION), directory, environment, arguments);
    }

    /** The archive is written by a process of its own, because Java 17 can crash when it writes one as it exits. */
    private static void unpack() throws IOException {
        FileSystemUtils.deleteRecursively(UNPACKED);
        String packed = SERVICE.toAbsolutePath().toString();
        runTool("-Djarmode=tools", "-jar", packed, "extract", "--destination", UNPACKED.toString());
        Path classes = UNPACKED.resolve("classes.txt");
        serving(builder(
                        unpacked("-XX:DumpLoadedClassList=" + classes),
                        UNPACKED,
                        Map.of("IDENTITY_DB_URL", Postgres.newDatabase()),
                        List.of("serve", "--port", "0")))
                .close();
        runTool("-Xshare:dump", "-XX:SharedClassListFile=" + classes, ARCHIVE_OPTION, "-cp", UNPACKED_JAR);
    }

    private static void runTool(String... arguments) throws IOException {
        Outcome outcome = finish(builder(List.of(arguments), UNPACKED.getParent(), Map.of(), List.of()));
        assertThat(outcome.status()).as(outcome.out() + outcome.errors()).isZero();
    }

    private static List<String> unpacked(String archiveOption) {
        return List.of(archiveOption, "-Xlog:cds*=off", "-jar", UNPACKED_JAR);
    }

    private static ProcessBuilder builder(
            List<String> program, Path directory, Map<String, String> environment, List<String> arguments) {
        List<String> java = List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");
        List<String> command = Stream.of(java, PAGE_OPTIONS, program, arguments)
                .flatMap(List::stream)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("IDENTITY_"));
        builder.environment().putAll(environment);
        return builder;
    }
}
