package io.identityledger.app.platform.drill;

/** The authorization code flow. Its tokens work after a fault, its code does not, and trying the code ends them. */
final class SignIns implements Load {
    private final DrillTenant tenant;
    private final DrillApp app;
    private final Promises promises;
    private int count;

    SignIns(DrillTenant tenant, Promises promises) {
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
        DrillApp.SignIn signIn = app.signIn();
        count++;
        promises.forNow(() -> {
            app.expectActive(signIn.tokens(), "access_token", true);
            app.expectRefused(at -> at.redeem(signIn.code()));
            promises.forGood(() -> app.expectActive(signIn.tokens(), "refresh_token", false));
        });
    }

    @Override
    public String summary() {
        return count + " sign-ins";
    }
}
