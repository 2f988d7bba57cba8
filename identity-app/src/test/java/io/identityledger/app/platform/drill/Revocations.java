package io.identityledger.app.platform.drill;

import io.identityledger.app.testing.Reply;

/** Revokes a refresh token, which takes its access token with it, or an access token, which goes alone. */
final class Revocations implements Load {
    private final DrillTenant tenant;
    private final DrillApp app;
    private final Promises promises;
    private int count;

    Revocations(DrillTenant tenant, Promises promises) {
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
        Reply tokens = app.signIn().tokens();
        boolean family = number % 2 == 0;
        app.ask(at -> at.post("/revoke", "token", tokens.text(family ? "/refresh_token" : "/access_token")))
                .expect(200);
        count++;
        promises.forGood(() -> app.expectActive(tokens, "access_token", false));
        if (family) {
            promises.forGood(() -> app.expectRefused(at -> at.refresh(tokens)));
        } else {
            promises.forNow(() -> app.expectActive(tokens, "refresh_token", true));
        }
    }

    @Override
    public String summary() {
        return count + " revocations";
    }
}
