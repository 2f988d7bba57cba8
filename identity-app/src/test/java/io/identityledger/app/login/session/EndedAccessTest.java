package io.identityledger.app.login.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Batches;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Importing;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Receiver;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way in which access ends, against everything that it must end. */
class EndedAccessTest {
    private static final Duration SOON = Duration.ofSeconds(20);
    private static final String LINK = "/groups/Staff/users/ada";

    /**
     *
     * @param signsOut whether the browser's session ends too, rather than just this application's access
     * @param undo is given the answer that ended it
     */
    record Way(String name, boolean signsOut, Function<App, Reply> end, BiConsumer<App, Reply> undo) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Held(Visitor browser, String code, Reply tokens, Reply offline, String deviceCode) {}

    static Stream<Way> ways() {
        BiConsumer<App, Reply> revert = (app, ended) ->
                app.tenant().post("/changes/" + ended.revision() + "/revert").expect(200);
        BiConsumer<App, Reply> enable =
                (app, ended) -> app.tenant().post("/users/ada/enable").expect(200);
        BiConsumer<App, Reply> password = (app, ended) -> app.tenant()
                .put("/users/ada/password", "{'password': '%s'}", People.PASSWORD)
                .expect(204);
        BiConsumer<App, Reply> rejoin =
                (app, ended) -> app.tenant().put(LINK, "{}").expect(200);
        BiConsumer<App, Reply> nothing = (app, ended) -> {};
        return Stream.of(
                new Way("disabling", true, app -> app.tenant().post("/users/ada/disable"), enable),
                new Way(
                        "disabling in a batch",
                        true,
                        app -> app.tenant().post("/changes", Batches.of(Batches.command("POST", "/users/ada/disable"))),
                        enable),
                new Way(
                        "disabling by SCIM",
                        true,
                        app -> app.tenant()
                                .patch(
                                        "/scim/v2/Users/"
                                                + app.tenant().get("/users/ada").id(),
                                        "{'schemas': ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], 'Operations': [{'op': 'replace', 'path': 'active', 'value': false}]}"),
                        enable),
                new Way(
                        "disabling by import",
                        true,
                        app -> Importing.text(app.tenant(), "", "username,enabled\nada,false\n"),
                        enable),
                new Way(
                        "a scheduled disabling",
                        true,
                        app -> later(app.tenant().post("/users/ada/disable?effectiveAt=" + soon())),
                        enable),
                new Way(
                        "the user's window closing",
                        true,
                        app -> later(app.tenant().patch("/users/ada", "{'enablement': {'until': '%s'}}", soon())),
                        (app, ended) -> app.tenant()
                                .patch("/users/ada", "{'enablement': {'until': null}}")
                                .expect(200)),
                new Way("deletion", true, app -> app.tenant().delete("/users/ada"), revert),
                new Way("erasure", true, app -> app.tenant().post("/users/ada/erase"), nothing),
                new Way(
                        "a password reset",
                        true,
                        app -> app.tenant().put("/users/ada/password", "{'password': 'quite another phrase'}"),
                        password),
                new Way(
                        "removing the password",
                        true,
                        app -> app.tenant().patch("/users/ada", "{'password': null}"),
                        password),
                new Way(
                        "deactivating the tenant",
                        true,
                        app -> app.tenant().post("/deactivate"),
                        (app, ended) -> app.tenant().post("/activate").expect(200)),
                new Way("ending the user's sessions", true, app -> app.tenant().delete("/users/ada/sessions"), nothing),
                new Way(
                        "revoking the required role",
                        false,
                        app -> app.tenant().delete("/roles/Editor/groups/Staff"),
                        revert),
                new Way(
                        "leaving the group that gives it",
                        false,
                        app -> app.tenant().delete(LINK),
                        rejoin),
                new Way(
                        "a scheduled leaving",
                        false,
                        app -> later(app.tenant().delete(LINK + "?effectiveAt=" + soon())),
                        rejoin),
                new Way(
                        "a membership's window closing",
                        false,
                        app -> later(app.tenant().put(LINK, "{'until': '%s'}", soon())),
                        rejoin),
                new Way("deleting the group", false, app -> app.tenant().delete("/groups/Staff"), revert),
                new Way("deleting the required role", false, app -> app.tenant().delete("/roles/Editor"), revert),
                new Way(
                        "requiring another role",
                        false,
                        app -> app.tenant().patch("/clients/" + app.id(), "{'requiredRole': 'Auditor'}"),
                        revert),
                new Way("deleting the service user", false, app -> app.tenant().delete("/users/robot"), revert));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void endsEverythingOnBothNodesAndTheApplicationIsTold(Way way) throws IOException {
        try (Receiver receiver = new Receiver()) {
            App app = application(receiver);
            List<Held> held = List.of(hold(app), hold(app));

            Reply ended = way.end.apply(app);

            assertThat(ended.status()).as(ended.body()).isBetween(200, 204);
            assertEnded(app, held.get(0), way.signsOut ? "login_required" : "access_denied");
            assertEnded(app.through(Node.peer()), held.get(1), way.signsOut ? "login_required" : "access_denied");
            awaitLogouts(app, receiver, held);
        }
    }

    /** Nobody uses a token in between, so only the ledger knows of the gap. */
    @ParameterizedTest
    @MethodSource("ways")
    void nothingRevivesWhenAccessIsGivenBack(Way way) throws IOException {
        try (Receiver receiver = new Receiver()) {
            App app = application(receiver);
            Held held = hold(app);

            way.undo.accept(app, way.end.apply(app));

            awaitLogouts(app, receiver, List.of(held));
            assertEnded(app.through(Node.peer()), held, way.signsOut ? "login_required" : "none");
        }
    }

    /** The same without the watcher, which would otherwise often be first. */
    @ParameterizedTest
    @MethodSource("ways")
    void eachRequestFindsTheGapByItself(Way way) throws IOException {
        try (Receiver receiver = new Receiver()) {
            App app = application(receiver);
            Held held = hold(app);
            Reply machine = app.machineToken().expect(200);
            unwatch(app);

            way.undo.accept(app, way.end.apply(app));

            assertEnded(app, held, way.signsOut ? "login_required" : "none");
            assertThat(app.isActive(machine))
                    .isEqualTo(!way.name.matches(".*(tenant|required role|another role|the group|service user)"));
        }
    }

    /** Such a token is read together with the tenant's head. */
    @ParameterizedTest
    @MethodSource("ways")
    void anAccessTokenThatANodeHasSeenFailsAtItsNextUse(Way way) throws IOException {
        try (Receiver receiver = new Receiver()) {
            App app = application(receiver);
            Reply tokens = app.signIn(new Visitor(), "ada");
            app.through(Node.peer()).userInfo(tokens).expect(200);
            app.through(Node.peer()).userInfo(tokens).expect(200);
            unwatch(app);

            assertThat(way.end.apply(app).status()).isBetween(200, 204);

            App.expectError(app.through(Node.peer()).userInfo(tokens), 401, "invalid_token");
        }
    }

    @Test
    void aDeletedClientsTokensStayEndedWhenItIsRestored() throws IOException {
        try (Receiver receiver = new Receiver()) {
            App app = application(receiver);
            Held held = hold(app);
            Reply machine = app.machineToken().expect(200);
            unwatch(app);

            Reply deleted = app.tenant().delete("/clients/" + app.id()).expect(204);
            App.expectError(app.refresh(held.tokens), 401, "invalid_client");
            app.tenant().post("/changes/" + deleted.revision() + "/revert").expect(200);

            assertEnded(app, held, "none");
            assertThat(app.isActive(machine)).isFalse();
        }
    }

    @Test
    void changesThatTakeNothingAwayEndNothing() throws IOException {
        try (Receiver receiver = new Receiver()) {
            App app = application(receiver);
            Held held = hold(app);

            app.tenant().put("/roles/Editor/users/ada").expect(200);
            app.tenant().delete(LINK).expect(204);
            app.tenant()
                    .patch("/users/ada", "{'displayName': 'Ada', 'enablement': {'until': '2999-01-01'}}")
                    .expect(200);
            app.tenant().patch("/clients/" + app.id(), "{'name': 'Handbook'}").expect(200);
            app.tenant().post("/clients/" + app.id() + "/rotate-secret").expect(200);
            app.tenant().post("/users/robot/disable").expect(200);

            assertThat(app.isActive(app.refresh(held.tokens).expect(200))).isTrue();
            app.redeem(held.code).expect(200);
            assertThat(receiver.attempts).hasValue(0);
        }
    }

    private static App application(Receiver receiver) {
        Client tenant = Node.shared().newTenant();
        App.user(tenant, "ada");
        tenant.user("robot");
        tenant.group("Staff");
        tenant.role("Editor");
        Stream.of(LINK, "/groups/Staff/users/robot", "/roles/Editor/groups/Staff")
                .forEach(link -> tenant.put(link).expect(200));
        return App.register(tenant, ", 'requiredRole': 'Editor', 'serviceUser': 'robot'" + App.notifying(receiver));
    }

    private static Held hold(App app) {
        Visitor browser = new Visitor();
        Reply tokens = app.signIn(browser, "ada");
        Reply device = app.post("/device-authorization").expect(200);
        browser.submit(browser.get(app.issuer() + "/device?user_code=" + device.text("/user_code")))
                .expect(200);
        assertThat(app.through(Node.peer()).isActive(tokens)).isTrue();
        return new Held(
                browser,
                app.code(browser, "ada"),
                tokens,
                app.signIn(browser, "ada", "scope", "openid offline_access"),
                device.text("/device_code"));
    }

    private static void assertEnded(App app, Held held, String silentSignIn) {
        App.expectError(app.redeem(held.code), 400, "invalid_grant");
        App.expectError(
                app.post(
                        "/token",
                        "grant_type",
                        "urn:ietf:params:oauth:grant-type:device_code",
                        "device_code",
                        held.deviceCode),
                400,
                "invalid_grant");
        assertThat(app.silentError(held.browser)).isEqualTo(silentSignIn);
        for (Reply tokens : List.of(held.tokens, held.offline)) {
            App.expectError(app.userInfo(tokens), 401, "invalid_token");
            assertThat(app.isActive(tokens)).isFalse();
            assertThat(app.introspect(tokens.text("/refresh_token")).body()).isEqualTo("{\"active\":false}");
            App.expectError(app.refresh(tokens), 400, "invalid_grant");
        }
    }

    private static void awaitLogouts(App app, Receiver receiver, List<Held> held) {
        List<String> sessions = held.stream()
                .map(each ->
                        App.claims(each.tokens.text("/id_token")).get("sid").asString())
                .toList();
        await().pollInterval(Duration.ofMillis(20))
                .untilAsserted(() -> assertThat(App.logouts(receiver))
                        .map(token -> App.claims(token).get("sid").asString())
                        .containsAll(sessions));
        assertThat(App.logouts(receiver)).allMatch(app::verifies);
    }

    private static void unwatch(App app) {
        Node.shared()
                .sql("DELETE FROM session_watch WHERE tenant_id = ?::uuid")
                .param(app.tenant().tenantId())
                .update();
        Node.shared()
                .sql("UPDATE client_session SET review_at = '2999-01-01' WHERE tenant_id = ?::uuid")
                .param(app.tenant().tenantId())
                .update();
    }

    private static Instant soon() {
        return Node.shared().now().plus(SOON);
    }

    private static Reply later(Reply planned) {
        Node.shared().advance(SOON);
        return planned;
    }
}
