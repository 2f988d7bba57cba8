package io.identityledger.app.login.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Race;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import io.identityledger.domain.id.TenantId;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TenantIsolationTest {
    private final Client a = Node.shared().newTenant();
    private final Client b = Node.shared().newTenant();
    private final Client all = Node.shared().operator().under("/v1");
    private final Visitor browser = new Visitor();

    /** The same ids and names in both, so that only the tenant tells them apart. */
    @BeforeEach
    void registerTwins() {
        b.post("/users", "{'id': '%s', 'username': 'ada', 'password': '%s'}", App.user(a, "ada"), People.PASSWORD)
                .expect(201);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOfOneTenantWorksInAnother(boolean forAllTenants) {
        App inA = forAllTenants ? App.of(a, App.registration(all, "")) : App.register(a, ", 'clientId': 'wiki'");
        App inB = forAllTenants ? inA.at(b) : App.register(b, ", 'clientId': 'wiki'");
        Reply tokens = inA.signIn(browser, "ada");
        String code = inA.code(browser, "ada");
        Reply device = inA.post("/device-authorization").expect(200);
        Visitor ofB = new Visitor();
        inA.userInfo(tokens).expect(200);

        assertThat(App.claims(inB.signIn(ofB, "ada").text("/access_token"))
                        .get("tenant_id")
                        .asString())
                .isEqualTo(b.tenantId());
        assertThat(inB.silentError(browser)).isEqualTo("login_required");
        App.expectError(inB.redeem(code), 400, "invalid_grant");
        App.expectError(inB.refresh(tokens), 400, "invalid_grant");
        App.expectError(inB.userInfo(tokens), 401, "invalid_token");
        App.expectError(
                inB.post(
                        "/token",
                        "grant_type",
                        "urn:ietf:params:oauth:grant-type:device_code",
                        "device_code",
                        device.text("/device_code")),
                400,
                "invalid_grant");
        assertThat(ofB.get(inB.issuer() + "/device?user_code=" + device.text("/user_code"))
                        .body())
                .contains("No device is waiting");
        assertThat(inB.isActive(tokens)).isFalse();
        assertThat(inB.verifies(tokens.text("/id_token"))).isFalse();
        browser.get(inB.issuer() + "/logout?id_token_hint=" + tokens.text("/id_token"))
                .expect(400);
        inB.post("/revoke", "token", tokens.text("/refresh_token")).expect(200);
        b.delete("/users/ada/sessions").expect(204);

        inA.redeem(code).expect(200);
        assertThat(inA.isActive(inA.refresh(tokens))).isTrue();
    }

    @Test
    void aTenantsClientIsUnknownToAnother() {
        App stranger = App.register(a, ", 'serviceUser': 'ada'").at(b);

        App.expectError(stranger.machineToken(), 401, "invalid_client");
        browser.get(stranger.authorization()).expect(400);
    }

    @Test
    void aTokenForACodeCannotBeMovedByRewritingItsTenant() {
        App common = App.of(a, App.registration(all, ""));
        Token refresh = Token.parse(common.signIn(browser, "ada").text("/refresh_token"))
                .orElseThrow();
        String moved = Token.issue(refresh.prefix(), new TenantId(UUID.fromString(b.tenantId())), refresh.id())
                .text();

        App.expectError(
                common.at(b).post("/token", "grant_type", "refresh_token", "refresh_token", moved),
                400,
                "invalid_grant");
    }

    @Test
    void signingInToAnApplicationGivesNoRightsOverTheDirectory() {
        a.put("/roles/Administrator/users/ada").expect(200);
        App app = App.register(a, "");
        Reply tokens = app.signIn(browser, "ada");
        String cookie = browser.cookies.get("identity_login");

        Stream.of(
                        tokens.text("/access_token"),
                        tokens.text("/id_token"),
                        tokens.text("/refresh_token"),
                        cookie,
                        cookie.replace("ilb_", "ils_"))
                .forEach(token -> a.as(token).get("/users/me").expect(401));
        browser.cookies.put(
                "identity_login", new People(a).signIn("ada", People.PASSWORD).text("/token"));
        assertThat(app.silentError(browser)).isEqualTo("login_required");
    }

    @Test
    void noTenantCanPassForAClientOfAllTenantsEvenInARace() {
        String name = "product-" + UUID.randomUUID();
        App.registration(all, ", 'clientId': '" + name + "', 'audience': 'api-" + name + "'")
                .expect(201);

        App.registration(a, ", 'clientId': '" + name + "'")
                .expect(409, "client.id-taken")
                .naming("clientId");
        App.registration(a, ", 'audience': '" + name + "'")
                .expect(409, "client.id-taken")
                .naming("audience");
        a.patch("/clients/" + App.register(a, "").id(), "{'audience': 'api-%s'}", name)
                .expect(409, "client.id-taken");
        for (int round = 0; round < 10; round++) {
            String contested = ", 'clientId': '" + UUID.randomUUID() + "'";
            assertThat(Race.of(
                            2,
                            runner -> App.registration(runner == 0 ? all : Race.eitherNode(a, 1), contested)
                                    .status()))
                    .containsExactlyInAnyOrder(201, 409);
        }
    }
}
