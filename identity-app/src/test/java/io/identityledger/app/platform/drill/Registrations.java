package io.identityledger.app.platform.drill;

import static io.identityledger.app.platform.drill.DrillTenant.field;
import static io.identityledger.app.platform.drill.DrillTenant.revisions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Reply;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** Each command registers a user and grants them a role. Every fifth names a role that does not exist. */
final class Registrations implements Load {
    private final DrillTenant tenant;
    private final Map<String, Long> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger refused = new AtomicInteger();
    private final Runnable onWrite;

    /** @param onWrite told of each success that is not a replay */
    Registrations(DrillTenant tenant, Runnable onWrite) {
        this.tenant = tenant;
        this.onWrite = onWrite;
    }

    @Override
    public DrillTenant tenant() {
        return tenant;
    }

    @Override
    public void step(int number) {
        String username = tenant.name() + " " + number;
        boolean wrong = number % 5 == 4;
        String batch = "{'commands': [{'method': 'POST', 'path': '/users', 'body': {'username': '" + username
                + "'}}, {'method': 'PUT', 'path': '/roles/" + (wrong ? "Absent" : "Auditor") + "/users/"
                + Client.escaped(username) + "'}]}";
        Reply reply =
                tenant.command(operator -> operator.post("/changes", batch)).expect(wrong ? 404 : 200);
        if (wrong) {
            refused.incrementAndGet();
            return;
        }
        acknowledged.put(username, reply.revision());
        if (reply.header("Idempotent-Replayed") == null) {
            onWrite.run();
        }
    }

    @Override
    public void checkLog(List<JsonNode> events) {
        assertThat(revisions(events, "user.registered", "/data/username")).isEqualTo(acknowledged);
        assertThat(events.get(events.size() - 1).get("revision").asLong()).isEqualTo(acknowledged.size() + 1);
        List<String> users = events.stream()
                .filter(event -> field(event, "type").equals("identity.user.registered.v1"))
                .map(event -> field(event, "subject"))
                .toList();
        await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(2))
                .untilAsserted(() -> assertThat(tenant.everything("/access-events").stream()
                                .map(event -> field(event, "subject"))
                                .toList())
                        .isEqualTo(users));
    }

    @Override
    public String summary() {
        return acknowledged.size() + " commands acknowledged and " + refused + " refused in " + tenant.name();
    }
}
