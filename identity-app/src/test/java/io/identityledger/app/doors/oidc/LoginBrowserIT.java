package io.identityledger.app.doors.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Browser;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Jar;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.NpmTools;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.Receiver;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Real clients and a real browser. Runs under {@code mvn verify -Pbrowser}. */
class LoginBrowserIT {
    private static Node node;
    private static Browser browser;

    @BeforeAll
    static void start() {
        node = Node.start(Postgres.newDatabase(), Map.of());
        browser = new Browser(node.operator().base());
    }

    @AfterAll
    static void stop() {
        browser.close();
        node.close();
    }

    @Test
    void springSignsInRefreshesCallsAnApiAndIsLoggedOutBothWays() {
        Client tenant = tenantOfAda();
        App app = App.register(tenant, ", 'accessTokenType': 'jwt'");
        try (ConfigurableApplicationContext spring = SpringApplicationUnderTest.start(
                new SpringApplicationUnderTest.Credentials(issuer(tenant), app.clientId(), app.secret()))) {
            String home = "http://127.0.0.1:" + spring.getEnvironment().getProperty("local.server.port");
            tenant.patch(
                            "/clients/" + app.id(),
                            "{'redirectUris': ['%1$s/login/oauth2/code/ledger'], 'postLogoutRedirectUris': ['%1$s/'], 'backchannelLogoutUri': '%1$s/logout/connect/back-channel/ledger'}",
                            home)
                    .expect(200);

            assertThat(signIn(browser.open(home + "/")).text("body")).isEqualTo("ada [Editor]");
            tenant.put("/roles/Auditor/users/ada").expect(200);
            String refreshed = browser.open(home + "/refresh").text("body");
            assertThat(new Client(home, Map.of())
                            .as(refreshed)
                            .get("/api")
                            .expect(200)
                            .body())
                    .isEqualTo("[Auditor, Editor]");

            assertThat(browser.open(home + "/logout").follow("Log Out").text("h1"))
                    .isEqualTo("Sign in");
            assertThat(tenant.all("/users/ada/sessions")).isEmpty();

            signIn(browser);
            tenant.post("/users/ada/disable").expect(200);
            await().pollInSameThread()
                    .until(() -> browser.open(home + "/").text("h1").equals("Sign in"));
        }
    }

    @Test
    void springAcceptsTheStandardTokenTypeOnceItIsToldOfIt() {
        Client tenant = tenantOfAda();
        App app = App.register(tenant, ", 'serviceUser': 'ada'");
        NimbusJwtDecoder decoder =
                NimbusJwtDecoder.withIssuerLocation(issuer(tenant)).build();
        decoder.setJwtValidator(JwtValidators.createAtJwtValidator()
                .issuer(issuer(tenant))
                .audience(app.clientId())
                .clientId(app.clientId())
                .build());

        assertThat(decoder.decode(app.machineToken().text("/access_token")).getClaimAsStringList("roles"))
                .containsExactly("Editor");
    }

    @Test
    void openidClientCompletesTheDeviceFlowOnPagesThatEveryoneCanUse() throws IOException {
        Client tenant = tenantOfAda();
        App app = App.register(tenant, ", 'type': 'public', 'signingAlgorithm': 'ES256'");
        browser.complaints();

        try (Jar device = Jar.serving(new ProcessBuilder("node", "device.js", issuer(tenant), app.clientId())
                .directory(NpmTools.folder().toFile()))) {
            Client screen = new Client(device.url(), Map.of());
            Reply waiting = screen.get("/");
            check("sign-in", browser.open(waiting.text("/verification_uri")));
            check(
                    "sign-in-failed",
                    browser.fill("Username", "ada").fill("Password", "wrong").submitFrom("Password"));
            check("device-code", browser.fill("Password", People.PASSWORD).submitFrom("Password"));
            check(
                    "device-approval",
                    browser.fill("The code that your device shows", waiting.text("/user_code"))
                            .follow("Continue"));
            check("device-approved", browser.follow("Approve"));
            assertThat(screen.get("/user").text("/preferred_username")).isEqualTo("ada");
        }

        check("account", browser.open(issuer(tenant) + "/account"));
        check("error", browser.open(issuer(tenant) + "/authorize"));
        check("sign-out", browser.open(issuer(tenant) + "/logout"));
        assertThat(browser.open(issuer(tenant) + "/account").follow("Sign out").text("h1"))
                .isEqualTo("You are signed out");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void formPostWorksWithAndWithoutScriptsAndTheBackButtonEndsInASignIn() throws IOException {
        Client tenant = tenantOfAda();
        try (Receiver receiver = new Receiver()) {
            String callback = receiver.url("127.0.0.1");
            App app = App.register(tenant, "");
            tenant.patch("/clients/" + app.id(), "{'redirectUris': ['%s']}", callback)
                    .expect(200);
            String request =
                    app.authorization("redirect_uri", callback, "response_mode", "form_post", "prompt", "login");

            signIn(browser.open(request));
            await().until(() -> receiver.accepted.size() == 1);
            browser.allowScripts(false);
            browser.back()
                    .retype("Username", "ada")
                    .retype("Password", People.PASSWORD)
                    .submitFrom("Password")
                    .press("Continue");

            await().untilAsserted(() -> assertThat(receiver.accepted)
                    .hasSize(2)
                    .allMatch(answer -> answer.body().contains("code=ila_")));
        } finally {
            browser.allowScripts(true);
        }
    }

    @Test
    void anAdministratorManagesApplicationsInTheConsole() throws IOException {
        Client tenant = tenantOfAda();
        tenant.put("/roles/Administrator/users/ada").expect(200);
        browser.signIn(tenant.tenantId(), "ada", People.PASSWORD)
                .follow("Applications")
                .follow("New application")
                .fill("Name", "Wiki")
                .fill("Client id", "wiki")
                .fill("Redirect URIs", "https://app.example/*")
                .follow("Register application");
        assertThat(browser.text("main")).contains("without a wildcard");

        String secret = browser.retype("Redirect URIs", App.CALLBACK + "\n")
                .fill("Required role", "Editor")
                .follow("Register application")
                .value("Client secret");
        assertThat(browser.follow("Continue").value("Spring Boot"))
                .contains("issuer-uri=" + issuer(tenant), "client-id=wiki");
        check("console-client", browser);
        App app = App.of(tenant, tenant.get("/clients/wiki")).withSecret(secret);
        Reply tokens = app.signIn(new Visitor(), "ada");

        assertThat(browser.follow("Edit")
                        .retype("Lifetime in seconds", "60")
                        .follow("Save")
                        .text("main"))
                .contains("60 seconds", "Holders of Editor");
        assertThat(browser.follow("History").text("main")).contains("Registered the application Wiki");
        assertThat(browser.follow("Sign-ins").text("main")).contains("Wiki");
        check("console-sessions", browser.follow("ada"));
        browser.follow("End").follow("End");
        assertThat(app.isActive(tokens)).isFalse();
    }

    private static Client tenantOfAda() {
        Client tenant = node.newTenant();
        tenant.put("/roles/" + tenant.role("Editor") + "/users/" + App.user(tenant, "ada"))
                .expect(200);
        return tenant;
    }

    private static String issuer(Client tenant) {
        return tenant.get("").text("/issuer");
    }

    private static Browser signIn(Browser at) {
        return at.fill("Username", "ada").fill("Password", People.PASSWORD).submitFrom("Password");
    }

    static void check(String name, Browser at) throws IOException {
        for (String scheme : List.of("dark", "light")) {
            at.look(scheme.equals("dark") ? 360 : 1280, scheme);
            assertThat((List<?>) at.flaws()).as("%s, %s", name, scheme).isEmpty();
            at.photograph(Path.of("target/screenshots/login-" + name + "-" + scheme + ".png"));
        }
    }
}
