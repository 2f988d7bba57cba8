package io.identityledger.app.platform.drill;

import static io.identityledger.app.platform.drill.DrillTenant.revisions;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import tools.jackson.databind.JsonNode;

/** A user asks for a role, and the operator approves. A grant stays until it has been checked after a fault. */
final class Approvals implements Load {
    private final DrillTenant tenant;
    private final Promises promises;
    private final String session;
    private final Queue<String> checkedRoles = new ConcurrentLinkedQueue<>();
    private final Map<String, Long> approved = new HashMap<>();

    Approvals(DrillTenant tenant, Promises promises) {
        this.tenant = tenant;
        this.promises = promises;
        tenant.command(operator -> operator.post("/users", "{'username': 'ada', 'password': '%s'}", People.PASSWORD))
                .expect(201);
        session = tenant.ask(operator -> new People(operator).signIn("ada", People.PASSWORD))
                .expect(201)
                .text("/token");
    }

    @Override
    public DrillTenant tenant() {
        return tenant;
    }

    @Override
    public void step(int number) {
        String role = roleNotHeld(number);
        String request = tenant.command(operator -> operator.as(session)
                        .post("/access-requests", "{'role': '%s', 'duration': 'P1D', 'reason': 'A drill'}", role))
                .expect(201)
                .id();
        Reply approval = tenant.command(operator -> operator.post("/access-requests/" + request + "/approve", "{}"));
        approved.put(request, approval.expect(200).revision());
        promises.forNow(() -> {
            tenant.askEach(operator -> operator.get("/access-requests/" + request))
                    .forEach(found ->
                            assertThat(found.expect(200).text("/status")).isEqualTo("approved"));
            tenant.askEach(operator -> operator.get("/roles/" + role + "/holders"))
                    .forEach(holders -> assertThat(holders.expect(200).items()).hasSize(1));
            checkedRoles.add(role);
        });
    }

    @Override
    public void checkLog(List<JsonNode> events) {
        assertThat(revisions(events, "access-request.made", "/subject").keySet())
                .isEqualTo(approved.keySet());
        assertThat(revisions(events, "access-request.approved", "/subject")).isEqualTo(approved);
        assertThat(Set.copyOf(
                        revisions(events, "assignment.granted", "/revision").values()))
                .isEqualTo(Set.copyOf(approved.values()));
    }

    @Override
    public String summary() {
        return approved.size() + " approvals";
    }

    /** Roles are used again, so that a request costs no more at the end of a long drill. */
    private String roleNotHeld(int number) {
        String role = checkedRoles.poll();
        if (role == null) {
            return tenant.command(operator -> operator.post(
                            "/roles", "{'name': 'role%d', 'requestable': {'maxDuration': 'P7D'}}", number))
                    .expect(201)
                    .id();
        }
        tenant.command(operator -> operator.delete("/roles/" + role + "/users/ada"))
                .expect(204);
        return role;
    }
}
