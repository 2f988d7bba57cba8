package io.identityledger.app.doors.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import io.identityledger.app.doors.http.OriginResolver;
import io.identityledger.app.doors.http.Responses;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.login.oauth.ProtocolError;
import io.identityledger.app.login.oauth.TokenReading;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.version.Ref;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** Finds the tenant and the endpoint that a request is for. */
final class IssuerServlet extends HttpServlet {
    private static final int BODY_LIMIT = 64 << 10;
    private static final Pattern UNDER_ISSUER = Pattern.compile("/oidc/(?<tenant>[-0-9a-f]{36})(?<path>/.*)");
    /** RFC 8414 puts the well-known part first. */
    private static final Pattern WELL_KNOWN =
            Pattern.compile("(?<path>/\\.well-known/[-a-z]+)/oidc/(?<tenant>[-0-9a-f]{36})");

    private static final Pattern ID = Pattern.compile("/[-0-9a-f]{36}/");

    private record Series(String endpoint, int status) {}

    private final transient Map<Series, Timer> timers = new ConcurrentHashMap<>();
    private final transient Map<String, Endpoint> endpoints;
    private final transient DirectoryReads reads;
    private final transient Applications applications;
    private final transient OriginResolver origins;
    private final transient PublicUrl url;
    private final transient MeterRegistry meters;

    IssuerServlet(
            List<Endpoints> shares,
            DirectoryReads reads,
            Applications applications,
            OriginResolver origins,
            PublicUrl url,
            MeterRegistry meters) {
        this.endpoints = shares.stream()
                .flatMap(share -> share.endpoints().stream())
                .collect(Collectors.toMap(Endpoint::path, endpoint -> endpoint));
        this.reads = reads;
        this.applications = applications;
        this.origins = origins;
        this.url = url;
        this.meters = meters;
    }

    @Override
    protected void service(HttpServletRequest in, HttpServletResponse out) throws IOException {
        Matcher address = (in.getServletPath().equals("/oidc") ? UNDER_ISSUER : WELL_KNOWN).matcher(in.getRequestURI());
        Endpoint endpoint = address.matches()
                ? endpoints.get(ID.matcher(address.group("path")).replaceFirst("/{id}/"))
                : null;
        if (endpoint == null) {
            out.sendError(404);
            return;
        }
        Timer.Sample timing = Timer.start(meters);
        Optional<Answer> answer = answer(endpoint, address.group("tenant"), in, out);
        timing.stop(timers.computeIfAbsent(
                new Series(endpoint.path(), answer.map(Answer::status).orElse(404)), this::timer));
        if (answer.isPresent()) {
            Responses.write(answer.get(), out);
        } else {
            out.sendError(404);
        }
    }

    private Timer timer(Series series) {
        return meters.timer(
                "identity.oidc.requests", "endpoint", series.endpoint, "status", String.valueOf(series.status));
    }

    /** Empty if there is no such tenant. */
    private Optional<Answer> answer(Endpoint endpoint, String tenant, HttpServletRequest in, HttpServletResponse out)
            throws IOException {
        byte[] body = in.getMethod().equals("POST") ? in.getInputStream().readNBytes(bytesToRead(in)) : new byte[0];
        boolean isForm =
                StringUtils.startsWithIgnoreCase(in.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        try {
            OAuthParameters form = OAuthParameters.parse(isForm ? new String(body, UTF_8) : null);
            Optional<TenantId> id = Ids.parse(tenant).map(TenantId::new);
            Optional<TokenReading> token = id.flatMap(known -> endpoint.reader().read(known, in, form));
            return token.map(TokenReading::tenant)
                    .or(() -> id.map(Ref::to).flatMap(reads.tenantHeads()::find))
                    .map(current -> {
                        Exchange exchange = new Exchange(
                                in,
                                out,
                                reads.now(current),
                                url.issuer(current.id()),
                                OAuthParameters.parse(in.getQueryString()),
                                form,
                                origins.of(in, "login"),
                                token);
                        try {
                            return route(endpoint, exchange, body.length, isForm);
                        } catch (RuntimeException failure) {
                            return endpoint.failure().apply(exchange, failure);
                        }
                    });
        } catch (RuntimeException failure) {
            return Optional.of(ProtocolErrors.answer(failure));
        }
    }

    /** One more than the limit shows that a body is past it. */
    private static int bytesToRead(HttpServletRequest in) {
        int declared = in.getContentLength();
        return declared >= 0 && declared <= BODY_LIMIT ? declared : BODY_LIMIT + 1;
    }

    private Answer route(Endpoint endpoint, Exchange exchange, int bodyBytes, boolean isForm) {
        allowOrigin(endpoint, exchange);
        String method = exchange.request().getMethod();
        if (method.equals("OPTIONS")) {
            return Answer.NO_CONTENT
                    .with("Allow", endpoint.allowed())
                    .with("Access-Control-Allow-Methods", endpoint.allowed())
                    .with("Access-Control-Allow-Headers", "Authorization, Content-Type")
                    .with("Access-Control-Max-Age", "600");
        }
        if (!endpoint.methods().contains(method.equals("HEAD") ? "GET" : method)) {
            exchange.response().setHeader("Allow", endpoint.allowed());
            throw new ProtocolError(
                    OAuth2Error.INVALID_REQUEST.setHTTPStatusCode(405), "This endpoint takes " + endpoint.allowed());
        }
        if (bodyBytes > BODY_LIMIT
                || (bodyBytes > 0 && !isForm && !endpoint.path().equals(ClientEndpoints.USERINFO))) {
            throw ProtocolError.invalidRequest(
                    "The body must be application/x-www-form-urlencoded, and at most 64 KiB");
        }
        return endpoint.handler().apply(exchange);
    }

    /** No endpoint that allows an origin reads a cookie. */
    private void allowOrigin(Endpoint endpoint, Exchange exchange) {
        Optional<String> allowed = switch (endpoint.cors()) {
            case NOBODY -> Optional.empty();
            case CLIENTS ->
                exchange.header("Origin")
                        .filter(origin -> applications.includeOrigin(
                                exchange.view().moment().tenant(), origin));
            case ANYONE -> Optional.of("*");
        };
        allowed.ifPresent(origin -> {
            exchange.response().setHeader("Access-Control-Allow-Origin", origin);
            exchange.response().setHeader("Access-Control-Expose-Headers", "WWW-Authenticate");
            exchange.response().setHeader("Vary", "Origin");
        });
    }
}
