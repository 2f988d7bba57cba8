package io.identityledger.app.platform.drill;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** A tenant on both nodes. Calls are given the operator, under it. */
record DrillTenant(DrillNodes nodes, String name, String id) {
    static DrillTenant create(DrillNodes nodes, String name) {
        return new DrillTenant(
                nodes,
                name,
                nodes.untilAnswered(operator ->
                                operator.with("Idempotency-Key", name).post("/v1/tenants", "{'name': '%s'}", name))
                        .expect(201)
                        .id());
    }

    static String field(JsonNode event, String name) {
        return event.required(name).asString();
    }

    Reply ask(Function<Client, Reply> call) {
        return nodes.untilAnswered(operator -> call.apply(under(operator)));
    }

    List<Reply> askEach(Function<Client, Reply> call) {
        return nodes.fromEach(operator -> call.apply(under(operator)));
    }

    /** All attempts have one key, since a failed one may have been committed. */
    Reply command(Function<Client, Reply> call) {
        String key = UUID.randomUUID().toString();
        return ask(tenant -> call.apply(tenant.with("Idempotency-Key", key)));
    }

    List<JsonNode> everything(String feed) {
        List<JsonNode> events = new ArrayList<>();
        for (Reply page = page(feed, ""); !page.items().isEmpty(); page = page(feed, "&after=" + page.text("/next"))) {
            events.addAll(page.items());
        }
        return events;
    }

    /** The revision of each event of a type, by a field of it. A second one with the same value fails. */
    static Map<String, Long> revisions(List<JsonNode> events, String type, String pointer) {
        return events.stream()
                .filter(event -> field(event, "type").equals("identity." + type + ".v1"))
                .collect(Collectors.toMap(
                        event -> event.requiredAt(pointer).asString(),
                        event -> event.get("revision").asLong()));
    }

    private Reply page(String feed, String after) {
        return ask(tenant -> tenant.get(feed + "?limit=1000" + after)).expect(200);
    }

    private Client under(Client operator) {
        return operator.under("/v1/tenants/" + id);
    }
}
