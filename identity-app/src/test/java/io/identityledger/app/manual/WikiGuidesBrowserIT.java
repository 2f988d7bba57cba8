package io.identityledger.app.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Browser;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Ports;
import io.identityledger.app.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the two guides that build the wiki, as written but for its port. */
class WikiGuidesBrowserIT {
    static final String SIGN_IN = "docs/guides/sign-in.md";
    static final String GUARD = "docs/guides/guard-an-action.md";

    private final String port = String.valueOf(Ports.free());
    private final String wiki = "http://127.0.0.1:" + port + "/";

    @TempDir
    Path home;

    @Test
    void theWikiSignsAdaInAndGuardsHerAction() throws IOException {
        try (Node node = Node.start(Postgres.newDatabase(), Map.of());
                Browser browser = new Browser(node.operator().base());
                Terminal terminal = Terminal.beside(node, home.resolve("repository"))) {
            signIn(ManualPage.named(SIGN_IN).with("3000", port), terminal, browser);
            guard(ManualPage.named(GUARD), terminal, browser);
        }
    }

    private void signIn(ManualPage guide, Terminal terminal, Browser browser) throws IOException {
        List<String> steps = guide.blocks("sh");
        terminal.paste(steps.subList(0, 3));
        save(guide);
        terminal.paste(steps.subList(3, 4));

        assertShows(guide, enter(browser), "Hello ada. Your roles: editor");
        assertShows(guide, browser.open(wiki + "refresh"), "Hello ada. Your roles: editor");
        assertThat(browser.open(wiki + "logout").text("h1")).isEqualTo("Sign in");
        enter(browser);
        terminal.paste(steps.subList(4, 5));
        assertShows(guide, browser.open(wiki + "refresh"), "Signed out: invalid_grant");
        terminal.paste(steps.subList(5, steps.size()));
    }

    private void guard(ManualPage guide, Terminal terminal, Browser browser) throws IOException {
        List<String> steps = guide.blocks("sh");
        terminal.paste(steps.subList(0, 2));
        save(guide);
        terminal.paste(steps.subList(2, 3));

        assertShows(guide, enter(browser).open(wiki + "publish"), "Published");
        terminal.paste(steps.subList(3, 4));
        assertShows(guide, browser.open(wiki + "publish"), "You may not publish");
        terminal.paste(steps.subList(4, steps.size()));
    }

    private void save(ManualPage guide) throws IOException {
        Files.write(
                home.resolve("wiki/app.mjs"), guide.blocks("js"), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private Browser enter(Browser browser) {
        await().ignoreExceptions()
                .until(() -> new Client(wiki, Map.of()).get("nothing").status() == 404);
        return browser.open(wiki)
                .fill("Username", "ada")
                .fill("Password", People.PASSWORD)
                .submitFrom("Password");
    }

    private static void assertShows(ManualPage guide, Browser browser, String text) {
        assertThat(guide.text()).contains("**" + text + "**");
        assertThat(browser.text("body")).isEqualTo(text);
    }
}
