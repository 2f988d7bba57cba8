package io.identityledger.app.doors.console.signin;

import io.identityledger.app.doors.console.form.Input;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.engine.api.request.Body;
import io.identityledger.app.engine.query.TenantHeads;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Where an invitation leads. */
@RestController
final class RegistrationPages {

    private static final List<Input> REGISTRATION = Stream.concat(
                    Stream.of(
                            Input.of("user.username", "Username", "username"),
                            Input.text("user.displayName", "Your name"),
                            Input.text("user.emails", "Email")
                                    .writing((body, text) -> body.withObjectProperty("user")
                                            .putArray("emails")
                                            .addObject()
                                            .put("value", text)
                                            .put("primary", true))),
                    Input.newPassword("user.password", "Password", "A few unrelated words make a good one."))
            .toList();

    private final PageRenderer pages;
    private final TenantHeads tenantHeads;

    RegistrationPages(PageRenderer pages, TenantHeads tenantHeads) {
        this.pages = pages;
        this.tenantHeads = tenantHeads;
    }

    @GetMapping("/console/register")
    ResponseEntity<String> registrationForm(PageVisit visit) {
        return registrationForm(visit, List.of());
    }

    @PostMapping("/console/register")
    ResponseEntity<String> register(PageVisit visit) {
        TenantId tenant = invitingTenant(visit);
        List<Finding> mistyped = Input.mistyped(REGISTRATION, visit);
        if (!mistyped.isEmpty()) {
            return registrationForm(visit, mistyped);
        }
        ObjectNode body = Json.object().put("code", visit.param("code"));
        body.putObject("user");
        REGISTRATION.stream()
                .filter(input -> !input.typed(visit).isEmpty())
                .forEach(input -> input.write().accept(body, input.typed(visit)));
        try {
            register(visit, body);
        } catch (Refusal refusal) {
            return registrationForm(visit, refusal.errors());
        }
        String name =
                tenantHeads.ofLog(tenant).orElseThrow().tenant().state().name().value();
        return PageRenderer.redirect(
                "/console/sign-in" + PageVisit.encoded(PageVisit.query("done", "registered", "tenant", name)));
    }

    private ResponseEntity<String> registrationForm(PageVisit visit, List<Finding> errors) {
        Optional<Finding> closed = whyClosed(visit);
        if (closed.isPresent()) {
            return pages.show(
                    410,
                    visit,
                    "closed-invitation",
                    "This invitation is closed",
                    Json.object().put("detail", closed.get().message()));
        }
        String problem = errors.stream()
                .filter(error -> REGISTRATION.stream().noneMatch(input -> input.owns(error)))
                .map(Finding::message)
                .collect(Collectors.joining(". "));
        return pages.show(
                errors.isEmpty() ? 200 : 422,
                visit,
                "register",
                "Create your account",
                SignInPages.inputs(visit, REGISTRATION, errors)
                        .put("problem", problem)
                        .put("code", visit.param("code")));
    }

    /** An invitation is checked before the registrant is, so a registration without one tells whether it is open. */
    private static Optional<Finding> whyClosed(PageVisit visit) {
        TenantId unused = invitingTenant(visit);
        try {
            register(visit, Json.object().put("code", visit.param("code")));
            return Optional.empty();
        } catch (Refusal refusal) {
            return refusal.errors().stream()
                    .filter(error -> error.code().startsWith("invitation."))
                    .findFirst();
        }
    }

    private static void register(PageVisit visit, ObjectNode body) {
        visit.call(
                "POST",
                "/v1/tenants/" + invitingTenant(visit).value() + "/registrations",
                Map.of(),
                Map.of(),
                Body.of(body));
    }

    private static TenantId invitingTenant(PageVisit visit) {
        return Token.parse(visit.param("code"))
                .map(Token::tenant)
                .orElseThrow(() -> Refusal.Kind.NOT_FOUND.because(
                        "invitation.unknown", "This invitation link is incomplete. Ask for it again"));
    }
}
