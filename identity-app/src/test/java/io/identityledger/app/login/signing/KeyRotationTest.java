package io.identityledger.app.login.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Race;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class KeyRotationTest {
    private final Node node = Node.shared();
    private final Client tenant = node.newTenant();
    private final String robot = tenant.user("robot");
    private final App app = App.register(tenant, ", 'serviceUser': '" + robot + "', 'accessTokenSeconds': 86400");

    @Test
    void aKeyIsPublishedBeforeItSignsAndUntilItsTokensHaveExpired() {
        String old = token(app);
        tenant.post("/signing-keys/rotate").expect(200);
        List<String> published = published();
        assertThat(published).hasSize(4);
        assertThat(keyOf(token(app.through(Node.peer())))).isEqualTo(keyOf(old));

        node.advance(Duration.ofMinutes(6));
        assertThat(keyOf(token(app.through(Node.peer()))))
                .isNotEqualTo(keyOf(old))
                .isIn(published);
        node.advance(Duration.ofDays(1));
        assertThat(app.verifies(old)).isTrue();
        node.advance(Duration.ofMinutes(6));
        assertThat(published()).hasSize(2).doesNotContain(keyOf(old));
    }

    @Test
    void rotatingNowEndsAPersonsTokenThatANodeHasSeen() {
        App.user(tenant, "ada");
        Reply tokens = app.signIn(new Visitor(), "ada");
        assertThat(app.through(Node.peer()).isActive(tokens)).isTrue();

        tenant.post("/signing-keys/rotate", "{'now': true}").expect(200);

        assertThat(app.through(Node.peer()).isActive(tokens)).isFalse();
    }

    @Test
    void rotatingNowDropsEveryEarlierKeyOnEveryNode() {
        Reply old = app.through(Node.peer()).machineToken();
        tenant.post("/signing-keys/rotate").expect(200);
        List<String> before = published();

        tenant.post("/signing-keys/rotate?dryRun=true", "{'now': true}").expect(200);
        assertThat(app.isActive(old)).isTrue();
        Reply rotated = tenant.post("/signing-keys/rotate", "{'now': true}").expect(200);

        assertThat(published()).hasSize(2).doesNotContainAnyElementsOf(before);
        assertThat(app.through(Node.peer()).isActive(old)).isFalse();
        assertThat(app.verifies(token(app.through(Node.peer())))).isTrue();
        tenant.post("/changes/" + rotated.revision() + "/revert").expect(409, "revert.impossible");
    }

    @Test
    void keysRotateUnderLoadWithoutAFailedValidation() {
        AtomicBoolean rotating = new AtomicBoolean(true);
        Set<String> used = ConcurrentHashMap.newKeySet();

        Race.of(5, runner -> {
            for (int rotation = 1; runner == 0 && rotation <= 3; rotation++) {
                int keys = rotation;
                await().until(() -> used.size() >= keys);
                tenant.post("/signing-keys/rotate").expect(200);
                node.advance(Duration.ofMinutes(6));
                rotating.set(rotation < 3);
            }
            do {
                String token = token(app.at(Race.eitherNode(tenant, runner)));
                assertThat(app.at(Race.eitherNode(tenant, runner + 1)).verifies(token))
                        .isTrue();
                used.add(keyOf(token));
            } while (rotating.get());
            return runner;
        });

        assertThat(used).hasSize(4);
    }

    @Test
    void nodesThatMakeTheFirstKeysTogetherAgreeEvenAfterAnEarlyRotation() {
        tenant.post("/signing-keys/rotate", "{}").expect(200);

        assertThat(Set.copyOf(Race.of(4, runner -> keyOf(token(app.at(Race.eitherNode(tenant, runner)))))))
                .hasSize(1);
        assertThat(new Client(app.issuer(), Map.of()).get("/jwks").at("/keys"))
                .hasSize(4)
                .noneMatch(key -> key.has("d"));
    }

    private List<String> published() {
        return new Client(app.issuer(), Map.of()).get("/jwks").each("/keys", "kid");
    }

    private static String token(App through) {
        return through.machineToken().expect(200).text("/access_token");
    }

    private static String keyOf(String token) {
        return App.header(token).get("kid").asString();
    }
}
