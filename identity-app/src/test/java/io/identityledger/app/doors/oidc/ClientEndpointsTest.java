package io.identityledger.app.doors.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClientEndpointsTest {
    private final Client tenant = Node.shared().newTenant();
    private final String ada = App.user(tenant, "ada");
    private final App app = App.register(tenant, ", 'clientId': 'wiki: +%', 'serviceUser': 'ada'");
    private final Client issuer = new Client(app.issuer(), Map.of());
    private final Client root = Node.shared().operator().anonymous();

    @Test
    void discoveryIsAtBothPathsAndSurvivesARename() throws GeneralException, IOException {
        String name = tenant.get("").text("/issuer");
        tenant.patch("", "{'name': '%s'}", UUID.randomUUID() + " renamed").expect(200);

        OIDCProviderMetadata metadata = OIDCProviderMetadata.resolve(new Issuer(name));

        assertThat(name).startsWith("http://localhost:").endsWith("/oidc/" + tenant.tenantId());
        assertThat(metadata.getTokenEndpointURI()).hasToString(name + "/token");
        Reply document = root.with("X-Forwarded-Host", "elsewhere.example")
                .get("/.well-known/oauth-authorization-server/oidc/" + tenant.tenantId());
        assertThat(document.json())
                .isEqualTo(issuer.get("/.well-known/openid-configuration").json());
        assertThat(document.json().valueStream().filter(JsonNode::isString).skip(1))
                .hasSize(8)
                .allSatisfy(endpoint -> new Client(endpoint.asString(), Map.of())
                        .send("OPTIONS", "", new byte[0])
                        .expect(204));
        Stream.of(UUID.randomUUID(), new UUID(0, 0), "acme")
                .forEach(unknown -> root.get("/oidc/" + unknown + "/.well-known/openid-configuration")
                        .expect(404));
    }

    @Test
    void aClientProvesItselfInOneWayOnly() {
        String inBody = Visitor.form("grant_type", "client_credentials", "client_id", app.clientId());
        Reply posted = new Visitor()
                .post(app.issuer() + "/token", inBody + "&client_secret=" + app.secret())
                .expect(200);
        assertThat(List.of(posted.header("Cache-Control"), posted.header("Pragma")))
                .containsExactly("no-store", "no-cache");

        App.expectError(
                app.post("/token", "grant_type", "client_credentials", "client_secret", app.secret()),
                400,
                "invalid_request");
        assertThat(List.of(
                        app.withSecret("wrong").machineToken(),
                        app.withSecret(null).machineToken(),
                        issuer.post("/token"),
                        issuer.as("bearer").post("/token"),
                        issuer.with("Authorization", "Basic %").post("/token"),
                        new Visitor().post(app.issuer() + "/token?client_secret=" + app.secret(), inBody)))
                .allSatisfy(reply -> {
                    App.expectError(reply, 401, "invalid_client");
                    assertThat(reply.header("WWW-Authenticate")).startsWith("Basic ");
                });
    }

    @Test
    void aBadTokenRequestGetsTheProtocolsOwnError() {
        App.expectError(
                app.post("/token", "grant_type", "password", "username", "ada", "password", People.PASSWORD),
                400,
                "unsupported_grant_type");
        App.expectError(issuer.get("/token"), 405, "invalid_request");
        assertThat(List.of(
                        app.post("/token"),
                        app.post("/token", "grant_type", "authorization_code"),
                        app.post("/token", "grant_type", "client_credentials", "grant_type", "client_credentials"),
                        app.post("/token", "grant_type", "client_credentials", "padding", "x".repeat(70_000)),
                        issuer.with("Content-Type", "application/json").post("/token", "{}"),
                        app.post("/introspect"),
                        app.post("/revoke")))
                .allSatisfy(reply -> App.expectError(reply, 400, "invalid_request"));
    }

    @Test
    void userinfoTakesItsTokenInAHeaderOrABody() {
        String token = app.signIn(new Visitor(), "ada").text("/access_token");

        assertThat(issuer.as(token).post("/userinfo").text("/sub")).isEqualTo(ada);
        assertThat(new Visitor()
                        .post(app.issuer() + "/userinfo", "access_token=" + token)
                        .text("/sub"))
                .isEqualTo(ada);
        assertThat(issuer.get("/userinfo?access_token=" + token).expect(401).header("WWW-Authenticate"))
                .startsWith("Bearer")
                .doesNotContain("error");
        assertThat(issuer.as(token.substring(0, token.length() - 5))
                        .get("/userinfo")
                        .expect(401)
                        .header("WWW-Authenticate"))
                .contains("error=\"invalid_token\"");
    }

    @Test
    void onlyTheOriginsOfRedirectUrisMayCallFromABrowser() {
        assertThat(issuer.with("Origin", "https://app.example")
                        .send("OPTIONS", "/userinfo", new byte[0])
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo("https://app.example");
        assertThat(issuer.with("Origin", "https://app.example").post("/token").header("Access-Control-Allow-Origin"))
                .isEqualTo("https://app.example");
        assertThat(issuer.with("Origin", "https://app.example")
                        .get("/authorize")
                        .header("Access-Control-Allow-Origin"))
                .isNull();
        Stream.of("https://app.example.org", "http://app.example", "null")
                .forEach(origin -> assertThat(
                                issuer.with("Origin", origin).post("/token").header("Access-Control-Allow-Origin"))
                        .isNull());
        assertThat(issuer.get("/jwks").header("Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @Test
    void noParameterMakesAnEndpointFail() {
        Random random = new Random(17);
        Visitor browser = new Visitor();
        Reply tokens = app.signIn(browser, "ada");
        List<String> paths = List.of(
                "/authorize",
                "/authorize/sign-in",
                "/token",
                "/introspect",
                "/revoke",
                "/userinfo",
                "/device",
                "/device/sign-in",
                "/device-authorization",
                "/account",
                "/logout");
        List<String> names = List.of(
                "scope",
                "state",
                "nonce",
                "max_age",
                "prompt",
                "id_token_hint",
                "login_hint",
                "ui_locales",
                "code",
                "user_code",
                "token",
                "access_token",
                "refresh_token",
                "device_code",
                "session",
                "post_logout_redirect_uri");
        List<String> values = List.of(
                "\0",
                "\r\nSet-Cookie: a=b",
                "李😀",
                "999999999999999",
                "e30.e30.",
                "bnVsbA.e30.AA",
                "..",
                "ilr_" + "A".repeat(80),
                "x".repeat(9000),
                tokens.text("/access_token"));
        browser.headers.put("Sec-Fetch-Site", "same-origin");

        for (int round = 0; round < 400; round++) {
            String query = URI.create(app.authorization(
                            names.get(random.nextInt(names.size())),
                            values.get(random.nextInt(values.size())),
                            "client_secret",
                            app.secret(),
                            "grant_type",
                            List.of("authorization_code", "refresh_token", "client_credentials")
                                    .get(round % 3),
                            "username",
                            values.get(round % 3)))
                    .getRawQuery();
            String address = app.issuer() + paths.get(random.nextInt(paths.size()));
            assertThat((random.nextBoolean()
                                    ? browser.get(address + "?" + query)
                                    : browser.post(address + "?" + query, query))
                            .status())
                    .as("%s %s", address, query)
                    .isLessThan(500);
        }
    }
}
