package io.identityledger.app.security;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Race;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each change is made through one node, and must hold on the other's very next request. */
class LosingRightsTest {
    private final Client tenant = Node.shared().newTenant();
    private final People people = new People(tenant);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST   | /users/ada/disable       |                                             | 401
            DELETE | /users/ada               |                                             | 401
            PATCH  | /users/ada               | {'enablement': {'until': '2001-01-01'}}     | 401
            PUT    | /users/ada/password      | {'password': 'another long phrase'}         | 401
            PATCH  | /users/ada               | {'password': 'another long phrase'}         | 401
            PATCH  | /users/ada               | {'password': null}                          | 401
            POST   | /deactivate              |                                             | 401
            DELETE | /roles/Auditor/users/ada |                                             | 403
            """)
    void aChangeTakesEffectAtOnceWhateverMomentIsAskedAbout(String method, String path, String body, int status) {
        Client ada = Race.eitherNode(people.user("ada", "Auditor"), 1);
        String whileSheCould = "/users?revision=" + tenant.revision();
        ada.get(whileSheCould).expect(200);

        assertThat(tenant.send(method, path, Client.json(requireNonNullElse(body, "")))
                        .status())
                .isIn(200, 204);

        ada.get(whileSheCould).expect(status);
    }

    @Test
    void windowsKeysAndSessionsEndOnTime() {
        Instant soon = Node.shared().now().plusSeconds(600);
        Client leaver = people.user("leaver");
        Client temporary = people.user("temporary");
        Client key = tenant.as(tenant.post("/api-keys", "{'name': 'short', 'scopes': ['read'], 'until': '%s'}", soon)
                .text("/token"));
        tenant.patch("/users/leaver", "{'enablement': {'until': '%s'}}", soon).expect(200);
        tenant.put("/roles/Auditor/users/temporary", "{'until': '%s'}", soon).expect(200);
        List.of(leaver.get("/users/me"), temporary.get("/users"), key.get("/users"))
                .forEach(reply -> reply.expect(200));

        Node.shared().advance(Duration.ofMinutes(10));

        leaver.get("/users/me").expect(401);
        temporary.get("/users").expect(403);
        key.get("/users").expect(401);
        Node.shared().advance(Duration.ofHours(8));
        temporary.get("/users/me").expect(401);
    }

    @Test
    void aRevokedKeyAndAnInactiveTenantsKeysStopAtOnce() {
        Client revoked = Race.eitherNode(people.key("read"), 1);
        Client other = Race.eitherNode(people.key("read"), 1);
        revoked.get("/users").expect(200);

        tenant.delete("/api-keys/" + tenant.get("/api-keys").text("/items/0/id"))
                .expect(204);
        revoked.get("/users").expect(401);
        other.get("/users").expect(200);
        tenant.post("/deactivate").expect(200);
        other.get("/users").expect(401);
    }

    @Test
    void anEndedSessionDoesNotComeBack() {
        Client disabled = people.user("ada");
        Client signedOut = people.user("bob");

        tenant.post("/users/ada/disable").expect(200);
        tenant.post("/users/ada/enable").expect(200);
        Race.eitherNode(signedOut, 1).get("/users/me").expect(200);
        signedOut.delete("/sessions/current").expect(204);

        disabled.get("/users/me").expect(401);
        Race.eitherNode(signedOut, 1).get("/users/me").expect(401);
    }

    @Test
    void aRetryIsAuthorisedAgain() {
        Client admin = people.user("ada", "Administrator").with("Idempotency-Key", "k");
        admin.group("Staff");
        tenant.delete("/roles/Administrator/users/ada").expect(204);

        admin.post("/groups", "{'name': 'Staff'}").expect(403);
    }
}
