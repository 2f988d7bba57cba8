package io.identityledger.app.doors.console.signin;

import io.identityledger.app.doors.console.SessionCookie;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.oidc.Endpoint;
import io.identityledger.app.doors.oidc.Endpoints;
import io.identityledger.app.doors.oidc.page.Cookies;
import io.identityledger.app.doors.oidc.page.SignInFlow;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.session.Sessions;
import io.identityledger.app.login.signin.FactorVerifier;
import io.identityledger.app.login.signin.SignIns;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.projections.version.Ref;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.List;
import org.springframework.stereotype.Component;

/** The console's own form takes a password. Whatever else a sign-in needs happens on the tenant's login pages, which then lead back here. */
@Component
record ConsoleEntrance(
        FactorVerifier verifier,
        SignIns signIns,
        Sessions sessions,
        SignInFlow flow,
        SessionCookie cookie,
        DirectoryReads reads,
        PublicUrl url)
        implements Endpoints {
    private static final String PATH = "/console";

    @Override
    public List<Endpoint> endpoints() {
        return flow.guarding(PATH, (exchange, session) -> {
            cookie.set(
                    sessions.openFrom(
                                    session,
                                    exchange.view().moment(),
                                    exchange.origin().through("console"))
                            .token()
                            .text(),
                    exchange.request(),
                    exchange.response());
            return Answer.of(303, null)
                    .with("Location", inside(exchange.query().ifSingle("next").orElse("")));
        });
    }

    /** Returns where to go on. */
    String signIn(PageVisit visit, HttpServletResponse response) {
        String username = visit.param("username");
        DirectoryView view = reads.now(reads.tenantHeads()
                .find(Ref.parse(visit.param("tenant")))
                .orElseThrow(() ->
                        verifier.inNoTenant(visit.param("tenant"), username, visit.param("password"), visit.origin())));
        Sessions.Opened opened = signIns.forConsole(
                view,
                verifier.password(
                        new FactorVerifier.Occasion(view, visit.origin(), null), username, visit.param("password")));
        if (!opened.isPending()) {
            cookie.set(opened.token().text(), visit.request(), response);
            return inside(visit.param("next"));
        }
        String issuer = url.issuer(view.moment().tenant());
        Cookies.handOver(opened.token(), issuer, response);
        return URI.create(issuer).getRawPath() + PATH + PageVisit.encoded(PageVisit.query("next", visit.param("next")));
    }

    static String inside(String next) {
        return next.matches("/console/[!-~&&[^\\\\]]{0,6000}") ? next : PATH;
    }
}
