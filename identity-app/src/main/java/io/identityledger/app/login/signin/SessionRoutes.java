package io.identityledger.app.login.signin;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.user.UserAnswer;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.Handler;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.engine.query.TenantHeads;
import io.identityledger.app.login.session.Sessions;
import io.identityledger.app.platform.json.Description;
import io.identityledger.app.platform.json.JsonBinder;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record SessionRoutes(
        FactorVerifier verifier,
        SignIns signIns,
        Sessions sessions,
        SignInLog log,
        TenantHeads tenantHeads,
        DirectoryReads reads)
        implements Routes {

    record Credentials(
            String username,
            String password,

            @Description("From an authenticator app, or a recovery code, for a user with a second factor") @Nullable
            String code) {}

    record SessionAnswer(String token, Instant expiresAt, UserAnswer user) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(Route.TENANT + "/sessions", Permission.ANYONE, "Sign in")
                        .takes(Credentials.class, """
{"username": "sample.one", "password": "a few unrelated words"}
""")
                        .answers(201, SessionAnswer.class)
                        .plain(this::signIn),
                Route.delete(Route.TENANT + "/sessions/current", Permission.SESSION, "Sign out")
                        .plain(call -> {
                            sessions.close(
                                    call.log(), requireNonNull(call.caller().session()));
                            return Answer.NO_CONTENT;
                        }),
                attempts(Route.get(
                        Route.TENANT + "/sign-ins", Permission.AUDIT, "List attempts to sign in, newest first")),
                attempts(Route.get(
                        "/v1/sign-ins", Permission.OPERATOR, "List attempts to sign in to tenants that do not exist")));
    }

    private Route attempts(Route.Draft route) {
        return route.with(SignInLog.SignInSearch.class)
                .list(
                        SignInLog.SignIn.class,
                        Handler.Listing.of((call, view, seek) ->
                                        log.page(call.log(), call.parameters(SignInLog.SignInSearch.class), seek))
                                .alwaysNow());
    }

    private Answer signIn(Call call) {
        Credentials body = JsonBinder.bind(call.json(), Credentials.class, ZoneOffset.UTC);
        Origin origin = call.request().origin();
        DirectoryView view = reads.now(tenantHeads
                .find(call.ref("tenant"))
                .orElseThrow(
                        () -> verifier.inNoTenant(call.variable("tenant"), body.username(), body.password(), origin)));
        FactorVerifier.Occasion occasion = new FactorVerifier.Occasion(view, origin, null);
        VerifiedFactors proven = verifier.password(occasion, body.username(), body.password());
        Sessions.Opened opened = signIns.forApi(
                view,
                body.code() == null || body.code().isEmpty()
                        ? proven
                        : verifier.withCode(occasion, proven, body.code()));
        UserAnswer user = UserAnswer.of(
                view.snapshot().get(Tables.USERS, Ref.to(opened.session().user())), view.instant());
        return Answer.of(
                        201,
                        new SessionAnswer(
                                opened.token().text(), opened.session().expiresAt(), user))
                .at(view.moment().revision());
    }
}
