package io.identityledger.app.doors.oidc.page;

import com.nimbusds.openid.connect.sdk.OIDCError;
import io.identityledger.app.doors.oidc.Endpoint;
import io.identityledger.app.doors.oidc.Endpoints;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.login.oauth.AuthorizationRequest;
import io.identityledger.app.login.oauth.Authorizations;
import io.identityledger.app.login.oauth.Callback;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.login.oauth.ProtocolError;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.signin.SignInRequirement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.springframework.stereotype.Component;

/** The authorization endpoint. */
@Component
record AuthorizationPages(Authorizations authorizations, Applications applications, SignInFlow flow)
        implements Endpoints {
    private static final String PATH = "/authorize";
    /** When the request first arrived, in milliseconds. A sign-in since then is the fresh one that it may have asked for. */
    private static final String STARTED = "started";

    @Override
    public List<Endpoint> endpoints() {
        return List.of(
                LoginPage.at(
                        Endpoint.GET_OR_POST,
                        PATH,
                        exchange -> LoginPage.repeatedWithCookies(exchange, PATH)
                                .orElseGet(() -> handle(exchange, exchange.parameters(), Optional.empty()))),
                LoginPage.at(
                        Endpoint.GET_OR_POST,
                        PATH + SignInTarget.FORM,
                        exchange -> handle(
                                exchange,
                                exchange.query(),
                                Optional.of(exchange.query()
                                        .ifSingle(STARTED)
                                        .filter(text -> text.matches("\\d{1,14}"))
                                        .map(millis -> Instant.ofEpochMilli(Long.parseLong(millis)))
                                        .orElse(exchange.view().instant())))));
    }

    /**
     * An error goes back to the application only once its address is known to be registered.
     *
     * @param resumed when the request started, if this is one of its pages
     */
    private Answer handle(Exchange exchange, OAuthParameters parameters, Optional<Instant> resumed) {
        Callback callback = Callback.of(parameters, exchange.view().currentTenant(), applications);
        try {
            AuthorizationRequest request = authorizations.read(exchange.view(), callback, parameters);
            Instant started = resumed.orElse(exchange.view().instant());
            SignInRequirement requirement = request.requirement(
                    started,
                    request.expected() == null
                            ? Optional.empty()
                            : flow.state(exchange).session());
            BiFunction<Exchange, Session, Answer> grant = (at, session) -> respond(
                    at, callback, Map.of("code", authorizations.code(at.view(), request, session, at.origin())));
            if (request.silent()) {
                return grant.apply(
                        exchange,
                        flow.next(exchange, requirement)
                                .signedIn()
                                .orElseThrow(
                                        () -> new ProtocolError(OIDCError.LOGIN_REQUIRED, "The user has to sign in")));
            }
            SignInTarget purpose = new SignInTarget(
                    PATH,
                    parameters.with(STARTED, String.valueOf(started.toEpochMilli())),
                    callback.application(),
                    requirement);
            return resumed.isPresent() ? flow.resume(exchange, purpose, grant) : flow.require(exchange, purpose, grant);
        } catch (ProtocolError error) {
            return respond(exchange, callback, error.fields());
        }
    }

    private static Answer respond(Exchange exchange, Callback callback, Map<String, String> outcome) {
        Map<String, String> fields = callback.answer(outcome, exchange.issuer());
        return callback.formPost()
                ? new LoginPage(exchange).formPost(callback.address(), fields)
                : LoginPage.redirect(OAuthParameters.append(callback.address(), fields));
    }
}
