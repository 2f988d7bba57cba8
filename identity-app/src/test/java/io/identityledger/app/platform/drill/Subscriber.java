package io.identityledger.app.platform.drill;

import static io.identityledger.app.platform.drill.DrillTenant.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Reply;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import tools.jackson.databind.JsonNode;

/** Follows the feed of all tenants with one cursor, from either node. */
final class Subscriber {
    private final DrillNodes nodes;
    private final Map<String, Queue<String>> idsByTenant = new ConcurrentHashMap<>();
    private String after = "";

    Subscriber(DrillNodes nodes) {
        this.nodes = nodes;
    }

    void readPage() {
        Reply page = nodes.poll(operator -> operator.get("/v1/events?limit=1000&wait=1" + after))
                .expect(200);
        page.items()
                .forEach(event -> idsByTenant
                        .computeIfAbsent(field(event, "tenantid"), tenant -> new ConcurrentLinkedQueue<>())
                        .add(field(event, "id")));
        after = "&after=" + page.text("/next");
    }

    void awaitExactly(DrillTenant tenant, List<JsonNode> events) {
        List<String> ids = events.stream().map(event -> field(event, "id")).toList();
        await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(2))
                .untilAsserted(() ->
                        assertThat(List.copyOf(idsByTenant.get(tenant.id()))).isEqualTo(ids));
    }

    String summary() {
        return idsByTenant.values().stream().mapToInt(Queue::size).sum() + " events followed";
    }
}
