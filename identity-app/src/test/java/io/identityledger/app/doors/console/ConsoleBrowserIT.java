package io.identityledger.app.doors.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.cli.demo.SampleCompany;
import io.identityledger.app.gateway.Api;
import io.identityledger.app.testing.Browser;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.Receiver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs under {@code mvn verify -Pbrowser}, and with {@code -Dscreenshots} leaves a picture of every page in {@code target/screenshots}. */
class ConsoleBrowserIT {
    private static final String MARKUP = "<img src=x onerror=window.injected=1>";
    private static Node node;
    private static Browser browser;
    private static Client sample;

    @BeforeAll
    static void start() {
        node = Node.start(Postgres.newDatabase(), Map.of());
        new SampleCompany(node.part(Api.class), node.clock(), People.PASSWORD).live();
        sample = node.tenant(node.tenant("sample").get("").id());
        browser = new Browser(node.operator().base());
    }

    @AfterAll
    static void stop() {
        browser.close();
        node.close();
    }

    @BeforeEach
    void signIn() {
        browser.signIn("sample", "admin", People.PASSWORD);
    }

    @AfterEach
    void theBrowserHasNoComplaint() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void whoHeldThisRoleOnThatDateAndWhyTakesThreeActions() throws IOException {
        browser.follow("payments-approver").fill("View as of", day(-265)).follow("Go");

        assertThat(browser.text("tbody"))
                .contains(
                        "cagla.isik",
                        "jose.nunez",
                        "Treasury",
                        "amara.okafor",
                        "by admin",
                        "Covers quarter-end payments")
                .doesNotContain("mateo.silva");
        assertThat(browser.text(".banner")).contains("As it was on", "Read-only");
        assertThat(browser.text("main")).doesNotContain("Grant to");
        browser.photograph(Path.of("target/screenshots/role-in-the-past.png"));
    }

    @Test
    void aLeaverIsScheduledAndSeenInTheFuture() {
        browser.follow("Users").follow("kwame.boateng").follow("Disable");
        assertThat(browser.text("#preview")).contains("kwame.boateng loses production-access");

        browser.fill("Reason", "Last day")
                .fill("Take effect on", day(10))
                .fill("Take effect on: time, optional", "17:00")
                .follow("Disable user");

        assertThat(browser.text("main")).contains("Scheduled.", "Disable kwame.boateng", "Last day");
        assertThat(browser.follow("Roles").follow("production-access").text("tbody"))
                .contains("kwame.boateng");
        assertThat(browser.fill("View as of", day(11)).follow("Go").text("tbody"))
                .contains("noor.haddad")
                .doesNotContain("kwame.boateng");
        assertThat(browser.text(".banner")).contains("Forecast for");
    }

    @Test
    void aGrantIsPreviewedAndItsErrorsStandBesideTheirFields() {
        browser.follow("ledger-reader")
                .follow("Grant to a user")
                .fill("User", "nobody")
                .follow("Grant");
        assertThat(browser.text(".field .error")).isEqualTo("There is no such user");

        browser.field("User").clear();
        browser.fill("User", "wei.li\t");
        await().pollInSameThread().until(() -> browser.text("#preview").contains("wei.li gains ledger-reader"));

        assertThat(browser.follow("Grant").text("tbody")).contains("wei.li");
        assertThat(browser.follow("Users")
                        .follow("New user")
                        .fill("Email", "no address")
                        .fill("Password", "short")
                        .fill("Password again", "short")
                        .follow("Create user")
                        .text(".field .error")
                        .lines())
                .hasSize(3);
    }

    @Test
    void aFileIsPreviewedAndImported(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("staff.csv"), "Username;First name;Groups\nzoe.yilmaz;Zoë;Sales\n");
        browser.follow("Imports").fill("File", file.toString()).press("Preview");
        await().pollInSameThread().until(() -> browser.text("#report").contains("done"));
        assertThat(browser.text("#report")).contains("nothing has been changed", "givenName");
        browser.photograph(Path.of("target/screenshots/import-preview.png"));
        sample.get("/users/zoe.yilmaz").expect(404);

        browser.press("Import");

        await().pollInSameThread()
                .until(() -> browser.text("#report").contains("done")
                        && !browser.text("#report").contains("Preview"));
        assertThat(sample.get("/users/zoe.yilmaz/roles").each("name")).contains("customer-records");
    }

    @Test
    void someoneRegistersByInvitationAndLooksAfterThemselves() throws IOException {
        String link = browser.follow("Invitations")
                .follow("New invitation")
                .fill("Description", "Interns")
                .follow("Create invitation")
                .field("Invitation link")
                .getDomProperty("value");
        browser.photograph(Path.of("target/screenshots/done.png"));

        browser.follow("Sign out")
                .open(link)
                .fill("Username", "çağrı")
                .fill("Password", "password1234")
                .fill("Password again", "password1234")
                .follow("Register");
        assertThat(browser.text(".error")).contains("too easy to guess");
        browser.photograph(Path.of("target/screenshots/register.png"));
        browser.fill("Password", People.PASSWORD)
                .fill("Password again", People.PASSWORD)
                .follow("Register")
                .fill("Username", "çağrı")
                .fill("Password", People.PASSWORD)
                .follow("Sign in");

        assertThat(browser.follow("Edit your details")
                        .fill("Display name", "Çağrı Öz")
                        .follow("Save")
                        .text("main"))
                .contains("Your profile", "Çağrı Öz");
        assertThat(browser.text("nav")).doesNotContain("Users");
        assertThat(browser.open("/console/t/sample/users").text("h1")).isEqualTo("You may not see this");
    }

    @Test
    void erasureNeedsItsConfirmationAndRevertUndoesADeletion() {
        browser.follow("Groups")
                .follow("Data")
                .follow("Delete")
                .follow("Delete group")
                .open("/console/t/sample/audit/" + sample.revision())
                .follow("Revert")
                .follow("Revert");
        assertThat(browser.text(".trail")).contains("Restored the group Data");

        browser.follow("Users").follow("omar.farouk").follow("Erase").follow("Erase for good");
        sample.get("/users/omar.farouk").expect(200);
        assertThat(browser.fill("Type “erase” to confirm", "erase")
                        .follow("Erase for good")
                        .text("main"))
                .contains("Erased the personal values")
                .doesNotContain("omar");
        assertThat(browser.follow("Audit trail").follow("Verify the log").text("main"))
                .contains("are intact");
    }

    @Test
    void markupInAnyTextStaysText() {
        Client hostile = node.newTenant();
        new People(hostile).user("admin", "Administrator");
        String reason = "?reason=" + Client.escaped(MARKUP) + "&context.k=" + Client.escaped(MARKUP);
        hostile.patch("", "{'name': '%1$s', 'description': '%1$s'}", MARKUP).expect(200);
        String user = hostile.post(
                        "/users" + reason,
                        "{'username': '%1$s', 'displayName': '\\'>%1$s', 'attributes': {'%1$s': '%1$s'}}",
                        MARKUP)
                .expect(201)
                .id();
        String group = hostile.group(MARKUP);
        String role = hostile.role(MARKUP);
        hostile.put("/groups/" + group + "/users/" + user + reason).expect(200);
        hostile.put("/roles/" + role + "/groups/" + group + reason).expect(200);
        hostile.delete("/users/" + user + reason + "&effectiveAt=2999-01-01").expect(202);
        browser.signIn(MARKUP, "admin", People.PASSWORD);

        for (String page : pages(user, group, role, "3")) {
            assertThat(
                            browser.open("/console/t/" + hostile.tenantId() + page)
                                    .script(
                                            "return Boolean(document.querySelector('img[src=x], main script') || window.injected)"))
                    .as(page)
                    .isEqualTo(false);
            assertThat(browser.text(".tenant")).contains(MARKUP);
        }
        assertThat(browser.open("/console/t/" + hostile.tenantId() + "/users/" + user)
                        .text("h1"))
                .contains(MARKUP);
    }

    @Test
    void everyPageFitsAPhoneAndADeskInLightAndDarkAndAxeFindsNothing() throws IOException {
        sample.post("/api-keys", "{'name': 'HR system', 'scopes': ['write', 'events']}")
                .expect(201);
        Receiver receiver = new Receiver();
        sample.post("/webhooks", "{'url': '%s?%s'}", receiver.url("127.0.0.1"), "long".repeat(40))
                .expect(201);
        String code = sample.post("/invitations", "{'description': 'Visitors'}").text("/code");
        String scheduled = sample.put("/roles/ledger-reader/users/admin?effectiveAt=2999-01-01")
                .expect(202)
                .id();
        String admin = sample.get("/users/admin").id();
        List<String> inTenant = new ArrayList<>(pages(
                sample.get("/users/noor.haddad").id(),
                sample.get("/groups/Engineering").id(),
                sample.get("/roles/payments-approver").id(),
                "20"));
        inTenant.addAll(List.of("/scheduled/" + scheduled, "/do/disable-user?user=" + admin, "/do/change-password"));
        Map<String, Object> flaws = new TreeMap<>();
        try (receiver) {
            for (String page : inTenant) {
                inspect(page, browser.open("/console/t/sample" + page), flaws);
                assertThat(browser.text("h1")).as(page).doesNotContain("went wrong", "cannot be shown", "Nothing here");
            }
            inspect("verified", browser.open("/console/t/sample/audit").follow("Verify the log"), flaws);
            inspect(
                    "refused form",
                    browser.open("/console/t/sample/do/new-user").follow("Create user"),
                    flaws);
            inspect(
                    "done",
                    browser.open("/console/t/sample/do/new-invitation")
                            .fill("Description", "More")
                            .follow("Create invitation"),
                    flaws);
            inspect("unknown page", browser.open("/console/t/sample/nothing"), flaws);
            inspect("sign-in", browser.follow("Sign out"), flaws);
            inspect("register", browser.open("/console/register?code=" + code), flaws);
            inspect(
                    "closed invitation",
                    browser.open("/console/register?code=" + code.substring(0, code.length() - 4) + "AAAA"),
                    flaws);
            inspect("unknown address", browser.open("/nothing"), flaws);
            browser.open("/console").script("document.querySelector('details').open = true");
            inspect(
                    "tenants",
                    browser.fill("Operator token", Node.OPERATOR_TOKEN).follow("Sign in as the operator"),
                    flaws);
            inspect("new tenant", browser.follow("New tenant"), flaws);
        } finally {
            browser.look(1280, "light");
        }
        assertThat(flaws).isEmpty();
    }

    /** Ends at the desk's width, where the navigation is open. */
    private static void inspect(String name, Browser page, Map<String, Object> flaws) throws IOException {
        for (int width : List.of(375, 1280)) {
            for (String scheme : List.of("dark", "light")) {
                String look = width + "-" + scheme + "-"
                        + name.replaceAll("[-0-9a-f]{36}", "").replaceAll("\\W+", "-");
                page.look(width, scheme);
                Optional.of(page.flaws())
                        .filter(found -> !found.equals(List.of()))
                        .ifPresent(found -> flaws.put(look, found));
                if (scheme.equals(width == 375 ? "dark" : "light")) {
                    page.photograph(Path.of("target/screenshots", look + ".png"));
                }
            }
        }
    }

    private static List<String> pages(String user, String group, String role, String revision) {
        return List.of(
                "",
                "/users",
                "/users/" + user,
                "/users/" + user + "?asOf=" + day(40),
                "/me",
                "/groups",
                "/groups/" + group,
                "/groups/" + group + "?view=everyone",
                "/roles",
                "/roles/" + role,
                "/roles/" + role + "?view=period",
                "/roles/" + role + "/permissions",
                "/do/add-permission?role=" + role,
                "/decisions?action=approve&resource=payment",
                "/decisions?action=approve&resource=payment&user=" + user,
                "/roles/" + role + "?view=assignments",
                "/audit",
                "/audit/" + revision,
                "/compare",
                "/scheduled",
                "/sign-ins",
                "/imports",
                "/warnings",
                "/invitations",
                "/keys",
                "/webhooks",
                "/settings",
                "/do/new-user",
                "/do/edit-user?user=" + user,
                "/do/delete-group?group=" + group,
                "/do/link?in=roles&of=users&container=" + role,
                "/do/erase-user?user=" + user,
                "/do/redact-user?user=" + user,
                "/do/add-users?user." + user + "=on",
                "/do/new-key",
                "/do/new-webhook",
                "/do/edit-tenant");
    }

    private static String day(int fromToday) {
        return LocalDate.now(node.clock()).plusDays(fromToday).toString();
    }
}
