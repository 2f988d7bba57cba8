package io.identityledger.app.platform.drill;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Decisions;
import io.identityledger.app.testing.Reply;
import java.util.concurrent.atomic.AtomicInteger;

/** Grants a role, and revokes every other grant. The next AuthZEN decision shows each, on both nodes. */
final class Evaluations implements Load {
    private final DrillTenant tenant;
    private final Promises promises;
    private final AtomicInteger count = new AtomicInteger();

    Evaluations(DrillTenant tenant, Promises promises) {
        this.tenant = tenant;
        this.promises = promises;
        tenant.command(operator -> operator.post(
                        "/roles", "{'name': 'payer', 'permissions': [{'resource': 'invoice', 'action': 'pay'}]}"))
                .expect(201);
    }

    @Override
    public DrillTenant tenant() {
        return tenant;
    }

    @Override
    public void step(int number) {
        String user = tenant.command(operator -> operator.post("/users", "{'username': 'user%d'}", number))
                .expect(201)
                .id();
        tenant.command(operator -> operator.put("/roles/payer/users/" + user)).expect(200);
        expectDecision(user, true);
        boolean keeps = number % 2 == 0;
        if (!keeps) {
            tenant.command(operator -> operator.delete("/roles/payer/users/" + user))
                    .expect(204);
            expectDecision(user, false);
        }
        promises.forGood(() -> expectDecision(user, keeps));
    }

    @Override
    public String summary() {
        return count + " decisions";
    }

    private void expectDecision(String user, boolean allowed) {
        String question = Decisions.evaluation(user, "pay", "invoice", "42", "");
        for (Reply answer : tenant.askEach(operator -> new Decisions(operator).post("evaluation", question))) {
            assertThat(answer.expect(200).at("/decision").booleanValue())
                    .as(answer.body())
                    .isEqualTo(allowed);
            count.incrementAndGet();
        }
    }
}
