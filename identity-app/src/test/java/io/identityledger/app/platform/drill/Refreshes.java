package io.identityledger.app.platform.drill;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Reply;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Rotates refresh tokens. A successor rests until it has been checked after a fault: used at once, its loss would look
 * like a retry that came too late.
 */
final class Refreshes implements Load {
    private final DrillTenant tenant;
    private final DrillApp app;
    private final Promises promises;
    private final Queue<Reply> checked = new ConcurrentLinkedQueue<>();
    private int rotated;
    private int late;

    Refreshes(DrillTenant tenant, Promises promises) {
        this.tenant = tenant;
        this.app = new DrillApp(tenant);
        this.promises = promises;
    }

    @Override
    public DrillTenant tenant() {
        return tenant;
    }

    @Override
    public void step(int number) {
        Reply used = checked.isEmpty() ? app.signIn().tokens() : checked.remove();
        AtomicInteger attempts = new AtomicInteger();
        Reply next = app.ask(at -> {
            attempts.incrementAndGet();
            return at.refresh(used);
        });
        if (attempts.get() > 1 && next.status() == 400) {
            // A failed attempt was committed, and by this node's clock its ten seconds are over.
            App.expectError(next, 400, "invalid_grant");
            late++;
            promises.forGood(() -> app.expectActive(used, "access_token", false));
            return;
        }
        next.expect(200);
        rotated++;
        promises.forGood(() -> app.expectActive(used, "refresh_token", false));
        promises.forNow(() -> {
            app.expectActive(next, "refresh_token", true);
            checked.add(next);
        });
    }

    @Override
    public String summary() {
        return rotated + " refreshes and " + late + " retried too late";
    }
}
