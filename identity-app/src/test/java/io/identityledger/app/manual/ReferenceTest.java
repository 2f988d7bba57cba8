package io.identityledger.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.engine.log.chain.EventTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's lists against the code. {@code ErrorCodesTest} does so for the error codes. */
class ReferenceTest {
    @Test
    void theSettingsAreThoseThatTheCodeReads() throws IOException {
        String variable = "(IDENTITY_[A-Z_]+)";
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            Set<String> read = files.filter(Files::isRegularFile)
                    .flatMap(file -> ManualPage.named("identity-app/" + file).found("(?:\"|env:)" + variable))
                    .collect(Collectors.toSet());

            assertThat(ManualPage.named("docs/settings.md")
                            .found("(?m)(?:^\\| |`, )`" + variable)
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(read);
        }
    }

    @Test
    void everyEventTypeIsListed() {
        List<String> rows = ManualPage.named("docs/events.md").text().lines().toList();

        assertThat(EventTypes.all())
                .map(type -> EventTypes.of(type).value().split("\\.", -1))
                .allSatisfy(type -> assertThat(rows)
                        .as(String.join(".", type))
                        .anyMatch(row -> row.contains("`" + type[0] + ".`") && row.contains("`" + type[1] + "`")));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeadingAndTheReadmeLeadsToEveryPage() throws IOException {
        List<String> broken = Stream.concat(
                        ManualPage.names(), Stream.of("CONTRIBUTING.md", "examples/invoices/README.md"))
                .flatMap(page -> ManualPage.named(page)
                        .found("]\\((?!https?:)([^)]+)\\)")
                        .filter(link -> !leadsSomewhere(page, link))
                        .map(link -> page + ": " + link))
                .toList();

        assertThat(broken).isEmpty();
        assertThat(ManualPage.named("README.md").text())
                .contains(ManualPage.names().skip(1).toList());
    }

    private static boolean leadsSomewhere(String page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? Path.of(page) : Path.of(page).resolveSibling(parts[0]);
        return Files.exists(ManualPage.ROOT.resolve(target))
                && (parts.length == 1
                        || ManualPage.named(target.toString())
                                .found("(?m)^#+ (.*)")
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-'))
                                .anyMatch(parts[1]::equals));
    }
}
