package io.identityledger.app.platform.drill;

import static io.identityledger.app.platform.drill.DrillNodes.answered;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An application and its one user's browser. Only one thread signs in. */
final class DrillApp {
    /** A password takes long to check, so a browser's session serves this many. */
    private static final int SIGN_INS_PER_SESSION = 25;

    record SignIn(String code, Reply tokens) {}

    private final DrillTenant tenant;
    private final App app;
    private Visitor browser = new Visitor();
    private boolean hasSession;
    private String code;
    private int signIns;

    DrillApp(DrillTenant tenant) {
        this.tenant = tenant;
        tenant.command(operator -> operator.post("/users", "{'username': 'ada', 'password': '%s'}", People.PASSWORD))
                .expect(201);
        // No token may be refused merely because it has expired. A replay would not have the secret, so there is no
        // key.
        Reply registered = tenant.ask(operator -> App.registration(operator, ", 'accessTokenSeconds': 86400"));
        app = App.of(tenant.nodes().get(0).operator(), registered.expect(201));
    }

    /** Starts again if a step fails, or if the code has expired by a skewed clock. No code is presented twice. */
    SignIn signIn() {
        if (++signIns % SIGN_INS_PER_SESSION == 0) {
            browser = new Visitor();
            hasSession = false;
        }
        for (int expired = 0; ; expired++) {
            Reply tokens = tenant.ask(operator -> authorizeAndRedeem(app.at(operator)));
            if (tokens.status() == 200 || expired == 2) {
                return new SignIn(code, tokens.expect(200));
            }
            App.expectError(tokens, 400, "invalid_grant");
        }
    }

    Reply ask(Function<App, Reply> call) {
        return tenant.ask(operator -> call.apply(app.at(operator)));
    }

    void expectActive(Reply tokens, String kind, boolean active) {
        for (Reply answer : askEach(at -> at.post("/introspect", "token", tokens.text("/" + kind)))) {
            assertThat(answer.expect(200).at("/active").booleanValue())
                    .as("whether the %s of %s is active", kind, tenant.name())
                    .isEqualTo(active);
        }
    }

    void expectRefused(Function<App, Reply> grant) {
        askEach(grant).forEach(answer -> App.expectError(answer, 400, "invalid_grant"));
    }

    private List<Reply> askEach(Function<App, Reply> call) {
        return tenant.askEach(operator -> call.apply(app.at(operator)));
    }

    private Reply authorizeAndRedeem(App at) {
        Reply reply = answered(browser.get(at.authorization()));
        if (reply.status() == 200) {
            assertThat(hasSession)
                    .as("whether an acknowledged session was lost")
                    .isFalse();
            reply = answered(browser.signIn(reply, "ada"));
        }
        Map<String, String> answer = Visitor.redirected(reply);
        assertThat(answer).containsKey("code");
        hasSession = true;
        code = answer.get("code");
        return at.redeem(code);
    }
}
