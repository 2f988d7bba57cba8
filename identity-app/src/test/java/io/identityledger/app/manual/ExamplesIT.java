package io.identityledger.app.manual;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Postgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each page's examples in its order. All share one service, as they would for a reader. */
class ExamplesIT {
    /** These need more than a shell. */
    private static final Set<String> TESTED_APART =
            Set.of(WikiGuidesBrowserIT.SIGN_IN, WikiGuidesBrowserIT.GUARD, ProductionGuideIT.PAGE);

    private static Node node;

    @TempDir
    Path home;

    @BeforeAll
    static void start() {
        node = Node.start(Postgres.newDatabase(), Map.of());
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    static Stream<String> pages() throws IOException {
        return ManualPage.names()
                .filter(name -> !TESTED_APART.contains(name)
                        && !ManualPage.named(name).blocks("sh").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesExamplesGiveTheAnswersThatItShows(String name) throws IOException {
        try (Terminal terminal = Terminal.beside(node, home)) {
            terminal.paste(ManualPage.named(name)
                    .with("http://localhost:8080", node.operator().base())
                    .blocks("sh"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo one\n# → two\n",
                "echo one two\n# → two…\n",
                "false\n",
                ". examples/api.sh; api GET /nobody\n"
            })
    void anExampleThatGoesOtherwiseFails(String block) throws IOException {
        try (Terminal terminal = Terminal.beside(node, home)) {
            assertThatThrownBy(() -> terminal.paste(List.of(block))).isInstanceOf(AssertionError.class);
        }
    }
}
