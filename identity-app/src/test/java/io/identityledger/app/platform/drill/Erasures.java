package io.identityledger.app.platform.drill;

import static io.identityledger.app.platform.drill.DrillTenant.revisions;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Registers a user, has both nodes read them, and erases them. Their name is then in no answer about the past. */
final class Erasures implements Load {
    private static final String SURNAME = "Forgettable";

    private final DrillTenant tenant;
    private final Promises promises;
    private final Map<String, Long> erased = new HashMap<>();

    Erasures(DrillTenant tenant, Promises promises) {
        this.tenant = tenant;
        this.promises = promises;
    }

    @Override
    public DrillTenant tenant() {
        return tenant;
    }

    @Override
    public void step(int number) {
        Reply user = tenant.command(operator -> operator.post("/users", "{'username': '%s %d'}", SURNAME, number))
                .expect(201);
        String past = "/users/" + user.id() + "?revision=" + user.revision();
        assertThat(answers(past)).allMatch(answer -> answer.contains(SURNAME));
        Reply erasure = tenant.command(operator -> operator.post("/users/" + user.id() + "/erase"));
        erased.put(user.id(), erasure.expect(200).revision());
        promises.forGood(() -> assertThat(answers(past)).noneMatch(answer -> answer.contains(SURNAME)));
    }

    @Override
    public void checkLog(List<JsonNode> events) {
        assertThat(revisions(events, "user.erased", "/subject")).isEqualTo(erased);
        assertThat(events).noneMatch(event -> event.toString().contains(SURNAME));
    }

    @Override
    public String summary() {
        return erased.size() + " erasures";
    }

    private List<String> answers(String path) {
        return tenant.askEach(operator -> operator.get(path)).stream()
                .map(reply -> reply.expect(200).body())
                .toList();
    }
}
