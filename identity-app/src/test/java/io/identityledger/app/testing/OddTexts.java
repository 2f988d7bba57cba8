package io.identityledger.app.testing;

import java.util.List;

/** What mutation tests put in the place of a good value. */
public final class OddTexts {
    public static final List<String> ALL = List.of(
            "",
            " ",
            "\0",
            "a\nb",
            "'\"<>%_\\",
            "李😀",
            "-1",
            "0",
            "1",
            "99999999999999999999",
            "9223372036854775807",
            "true",
            "now",
            "me",
            "name:",
            "..",
            "x".repeat(300),
            "0000-01-01",
            "2999-01-01",
            "9999-12-31T23:59:59-18:00",
            "2026-02-30",
            "00000000-0000-0000-0000-000000000000",
            "ffffffff-ffff-ffff-ffff-ffffffffffff",
            "1-0-00000000",
            "1.1-0-00000000",
            "a,,b",
            "emails[",
            "name.x",
            "/users/ada",
            "bulkId:1",
            "remove",
            "members",
            "utf-16");

    private OddTexts() {}
}
