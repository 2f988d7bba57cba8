package io.identityledger.app.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, as the examples that a reader would follow. */
public record ManualPage(String text) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** @param name its path from the repository's root */
    public static ManualPage named(String name) {
        try {
            return new ManualPage(Files.readString(ROOT.resolve(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The README and all under {@code docs}. */
    static Stream<String> names() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of("README.md"),
                    files
                            .map(file -> ROOT.relativize(file).toString())
                            .filter(name -> name.endsWith(".md"))
                            .sorted()
                            .toList()
                            .stream());
        }
    }

    /** For an address or a port that a test cannot have. */
    ManualPage with(String written, String instead) {
        return new ManualPage(text.replace(written, instead));
    }

    public List<String> blocks(String language) {
        return found("(?s)```" + language + "\n(.*?)```").toList();
    }

    /** The first group of each match. */
    Stream<String> found(String pattern) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
