package io.identityledger.app.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Jar;
import io.identityledger.app.testing.Node;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * A reader's shell, in what looks like the repository's root. Every command must succeed, and print what the page shows
 * for it after an arrow, where an ellipsis stands for any text.
 */
public final class Terminal implements AutoCloseable {
    private static final Pattern STEP = Pattern.compile("(?s)(?<commands>.+?)(\n# → (?<shown>[^\n]*)|\\z)");
    private static final String PROBLEM = "\"type\":\"about:blank\"";

    private final Path folder;
    private final Process shell;
    private final BufferedReader finished;

    /** @param folder an empty one, beside which the examples may make others */
    public Terminal(Path folder, Map<String, String> environment) throws IOException {
        this.folder = Files.createDirectories(folder);
        for (String part : List.of("examples", "docker", "identity-app")) {
            Files.createSymbolicLink(folder.resolve(part), ManualPage.ROOT.resolve(part));
        }
        Jar.writeLauncher(folder.resolve("identity"));
        ProcessBuilder builder = new ProcessBuilder("sh", "-e").directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("IDENTITY_"));
        builder.environment().putAll(environment);
        shell = builder.start();
        finished = shell.inputReader(UTF_8);
    }

    /** As if {@code ./identity serve} had been started in that folder. */
    static Terminal beside(Node node, Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("data")).resolve("operator.token"), Node.OPERATOR_TOKEN);
        return new Terminal(folder, Map.of("IDENTITY_URL", node.operator().base()));
    }

    public void paste(List<String> blocks) throws IOException {
        for (String block : blocks) {
            for (Matcher step = STEP.matcher(block); step.find(); ) {
                String printed = run(step.group("commands"));
                String shown = requireNonNullElse(step.group("shown"), "…");
                assertThat(printed + "\n").as(step.group()).containsPattern(pattern(shown));
                assertThat(StringUtils.countOccurrencesOf(printed, PROBLEM))
                        .as("Errors from %s: %s", step.group(), printed)
                        .isEqualTo(shown.contains("\"status\":4") ? 1 : 0);
            }
        }
    }

    /** Returns what they print. */
    String run(String commands) throws IOException {
        Path script = Files.writeString(Files.createTempFile(folder, "step", ".sh"), commands);
        Path output = Path.of(script + ".out");
        shell.outputWriter(UTF_8)
                .append(". '%s' </dev/null >'%s' 2>&1; echo\n".formatted(script, output))
                .flush();
        boolean succeeded = finished.readLine() != null;
        String printed = Files.readString(output);
        assertThat(succeeded).as("%s%n%s", commands, printed).isTrue();
        return printed;
    }

    @Override
    public void close() {
        shell.descendants().forEach(ProcessHandle::destroy);
        shell.destroy();
    }

    private static Pattern pattern(String shown) {
        return Pattern.compile(
                Stream.of(shown.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*?", "^", "$")),
                Pattern.DOTALL | Pattern.MULTILINE);
    }
}
