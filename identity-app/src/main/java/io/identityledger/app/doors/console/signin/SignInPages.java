package io.identityledger.app.doors.console.signin;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.doors.console.SessionCookie;
import io.identityledger.app.doors.console.form.Input;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.login.session.SignOuts;
import io.identityledger.app.login.token.Authenticator;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Signing in and out, and the operator's list of tenants. */
@RestController
final class SignInPages {
    private static final List<Input> SIGN_IN = List.of(
            Input.text("tenant", "Tenant"),
            Input.of("username", "Username", "username"),
            Input.of("password", "Password", "current-password"));

    private final PageRenderer pages;
    private final Authenticator authenticator;
    private final ConsoleEntrance entrance;
    private final SignOuts signOuts;
    private final SessionCookie cookie;

    SignInPages(
            PageRenderer pages,
            Authenticator authenticator,
            ConsoleEntrance entrance,
            SignOuts signOuts,
            SessionCookie cookie) {
        this.pages = pages;
        this.authenticator = authenticator;
        this.entrance = entrance;
        this.signOuts = signOuts;
        this.cookie = cookie;
    }

    @GetMapping("/")
    ResponseEntity<String> root() {
        return PageRenderer.redirect("/console");
    }

    @GetMapping({"/console", "/console/"})
    ResponseEntity<String> home(PageVisit visit) {
        TenantId own = visit.caller().tenant();
        return own != null
                ? PageRenderer.redirect("/console/t/" + own.value())
                : pages.show(
                        visit,
                        "tenants",
                        "Tenants",
                        Json.object()
                                .set(
                                        "list",
                                        visit.paged(
                                                visit.readNow("/v1/tenants", "cursor", visit.param("cursor")),
                                                "cursor")));
    }

    @GetMapping("/console/sign-in")
    ResponseEntity<String> signInForm(PageVisit visit) {
        return signInForm(200, visit, "");
    }

    @PostMapping("/console/sign-in")
    ResponseEntity<String> signIn(PageVisit visit, HttpServletResponse response) {
        try {
            if (visit.request().getParameter("token") == null) {
                return PageRenderer.redirect(entrance.signIn(visit, response));
            }
            cookie.set(
                    authenticator.operatorSession(visit.param("token").strip(), visit.origin()),
                    visit.request(),
                    response);
            return PageRenderer.redirect(ConsoleEntrance.inside(visit.param("next")));
        } catch (Refusal refusal) {
            boolean passing = refusal.kind() == Refusal.Kind.THROTTLED || refusal.kind() == Refusal.Kind.UNAVAILABLE;
            return signInForm(
                    422,
                    visit,
                    passing ? String.valueOf(refusal.getMessage()) : "Those details do not allow signing in");
        }
    }

    @PostMapping("/console/sign-out")
    ResponseEntity<String> signOut(PageVisit visit, HttpServletResponse response) {
        Optional.ofNullable(visit.caller().session())
                .ifPresent(session ->
                        signOuts.signOut(requireNonNullElse(visit.caller().tenant(), TenantId.SYSTEM), session));
        cookie.set("", visit.request(), response);
        return PageRenderer.redirect("/console/sign-in?done=signed-out");
    }

    private ResponseEntity<String> signInForm(int status, PageVisit visit, String problem) {
        ObjectNode model = inputs(visit, SIGN_IN, List.of())
                .put("problem", problem)
                .put("next", visit.param("next"))
                .put("asOperator", visit.request().getParameter("token") != null);
        return pages.show(status, visit, "sign-in", "Sign in", model);
    }

    static ObjectNode inputs(PageVisit visit, List<Input> inputs, List<Finding> errors) {
        ObjectNode model = Json.object();
        inputs.forEach(input -> model.withArrayProperty("inputs")
                .add(input.describe(input.typed(visit), errors).put("id", input.name())));
        return model;
    }
}
