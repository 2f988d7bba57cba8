package io.identityledger.app.doors.security;

import io.identityledger.app.platform.json.BundledFiles;
import java.util.List;
import java.util.stream.Stream;

/** A line of {@code pages.txt}. */
record PageRoute(String method, String path, String need) {
    static List<PageRoute> all() {
        return BundledFiles.text("/pages.txt")
                .lines()
                .filter(line -> line.matches("[A-Z].*"))
                .map(line -> line.split(" +", 3))
                .flatMap(words -> (words[0].equals("ANY") ? Stream.of("GET", "POST") : Stream.of(words[0]))
                        .map(method -> new PageRoute(method, words[1], words[2])))
                .toList();
    }

    boolean isOfConsole() {
        return !path.startsWith("I") && !path.startsWith("/.well-known");
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
