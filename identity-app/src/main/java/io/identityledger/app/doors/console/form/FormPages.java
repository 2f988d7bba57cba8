package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** Shows, previews and sends every form. */
@RestController
final class FormPages {
    private static final String IN_TENANT = "/console/t/{tenant}/do/{name}";
    private static final String FOR_ALL_TENANTS = "/console/do/{name}";
    private static final String NEW_TENANT = "/console/new-tenant";

    /** For errors whose advice only a caller of the API can follow. */
    private static final Map<String, String> IN_A_FORM = Map.of(
            "resource.changed", "This has changed since you opened the form. Open it again.",
            "time.malformed", "Give a date. The time is optional",
            "time.skipped", "Clocks skip this time on that day. Choose another",
            "time.ambiguous", "Clocks show this time twice on that day. Choose another");

    private final PageRenderer pages;
    private final PublicUrl publicUrl;

    FormPages(PageRenderer pages, PublicUrl publicUrl) {
        this.pages = pages;
        this.publicUrl = publicUrl;
    }

    @GetMapping({IN_TENANT, FOR_ALL_TENANTS, NEW_TENANT})
    ResponseEntity<String> show(PageVisit visit, @PathVariable(required = false) @Nullable String name) {
        Form form = form(visit, name);
        ObjectNode model = Json.object();
        if (form.hasPreview() && form.isCompleteAsShown()) {
            return show(visit, form, preview(visit, form, model), model);
        }
        return show(visit, form, List.of(), model);
    }

    @PostMapping({IN_TENANT, FOR_ALL_TENANTS, NEW_TENANT})
    ResponseEntity<String> submit(
            PageVisit visit, @PathVariable(required = false) @Nullable String name, HttpServletResponse response) {
        Form form = form(visit, name);
        ObjectNode model = Json.object();
        if (!visit.param("preview").isEmpty()) {
            List<Finding> errors = preview(visit, form, model);
            return visit.param("preview").equals("part")
                    ? pages.fragment(visit, "preview", model)
                    : show(visit, form, errors, model);
        }
        if (isAboutUnseenLink(visit, form)) {
            return show(visit, form, List.of(), model.put("prefilling", true));
        }
        // What a dry run refuses, the command refuses too, unless it is a retry.
        boolean risky = form.hasPreview()
                && preview(visit, form, model).isEmpty()
                && model.has("acceptance")
                && !model.required("acceptance").asString().equals(visit.param("accept"));
        List<Finding> errors = unconfirmed(visit, form);
        if (risky || !errors.isEmpty()) {
            return show(visit, form, errors, model.put("held", risky));
        }
        try {
            return done(visit, form, new Submission(visit, form).send(response));
        } catch (Refusal refusal) {
            return show(visit, form, errors(refusal), model);
        }
    }

    /** Names that were typed can turn out to be those of a link that is there, whose dates the form has not shown. */
    private static boolean isAboutUnseenLink(PageVisit visit, Form form) {
        return !form.etag().isEmpty()
                && visit.param("etag").isEmpty()
                && form.method().equals("PUT")
                && !visit.param("prefilled").equals(form.path());
    }

    /** Dates that were filled in for someone else do not stay. */
    private static boolean isToBePrefilled(Input input, PageVisit visit) {
        return input.type().equals("moment")
                && (input.typed(visit).isEmpty() || !visit.param("prefilled").isEmpty());
    }

    private static List<Finding> unconfirmed(PageVisit visit, Form form) {
        return form.is(Form.Trait.IRREVERSIBLE)
                        && !visit.param("confirmation").strip().equalsIgnoreCase("erase")
                ? List.of(Finding.invalid("confirmation", "confirmation.missing", "Type the word to confirm"))
                : Input.mistyped(form.inputs(), visit);
    }

    private static Form form(PageVisit visit, @Nullable String name) {
        if (!visit.isInTenant() && !visit.caller().isOperator()) {
            throw visit.caller().lacking("the operator's token");
        }
        Form form = name == null
                ? AdministrationForms.NEW_TENANT
                : (visit.isInTenant()
                                ? Stream.of(
                                        UserForms.ALL,
                                        BulkForms.ALL,
                                        ErasureForms.ALL,
                                        GroupAndRoleForms.ALL,
                                        PermissionForms.ALL,
                                        GovernanceForms.ALL,
                                        ReviewForms.ALL,
                                        AdministrationForms.ALL,
                                        LoginForms.OF_CLIENTS,
                                        LoginForms.OF_TENANT,
                                        SignInMethodForms.ALL)
                                : Stream.of(LoginForms.OF_CLIENTS))
                        .flatMap(forms -> Stream.ofNullable(forms.get(name)))
                        .findAny()
                        .orElseThrow(() -> Refusal.notFound("page"))
                        .apply(visit);
        if (!form.is(Form.Trait.PERSONAL)) {
            visit.caller().require(Scope.WRITE);
        }
        return form;
    }

    /** Adds the preview to a page's model, or returns why there is none. */
    private static List<Finding> preview(PageVisit visit, Form form, ObjectNode model) {
        try {
            Preview preview = Preview.of(visit, new Submission(visit, form));
            model.set("preview", preview.model());
            if (!preview.risks().isEmpty()) {
                model.put("acceptance", preview.acceptance()).putArray("risks").addAll(preview.risks());
            }
            return List.of();
        } catch (Refusal refusal) {
            return errors(refusal);
        }
    }

    /** An answer with a secret or a warning gets a page of its own, since it cannot be shown again. */
    private ResponseEntity<String> done(PageVisit visit, Form form, Answer answer) {
        ObjectNode result = visit.json(
                answer.body() == null ? new Answer(200, Map.of(), answer.headers(), answer.findings()) : answer);
        result.withArrayProperty("warnings")
                .removeIf(warning ->
                        Preview.RISKS.contains(warning.required("code").asString()));
        String next = visit.base()
                + (answer.status() == 202
                        ? "/scheduled?done=scheduled"
                        : form.back().replace("{id}", result.path("id").asString(""))
                                + (result.has("deciders") ? "?done=requested" : "?done=saved"));
        String link = result.has("code")
                ? publicUrl.given(visit.request().getHeader("Host")) + "/console/register?code="
                        + result.required("code").asString()
                : "";
        Map<String, String> secrets = PageVisit.query(
                "Invitation link",
                link,
                "Set-up link",
                result.path("link").asString(""),
                "Token",
                result.path("token").asString(""),
                result.has("clientId") ? "Client secret" : "Signing secret",
                result.path("secret").asString(""),
                "The administrator's password",
                result.at("/administrator/password").asString(""));
        secrets.forEach((label, value) ->
                result.putObject("shownOnce").put("label", label).put("value", value));
        return secrets.isEmpty() && result.required("warnings").isEmpty()
                ? PageRenderer.redirect(next)
                : pages.show(visit, "done", answer.status() == 202 ? "Scheduled" : "Done", result.put("next", next));
    }

    private ResponseEntity<String> show(PageVisit visit, Form form, List<Finding> errors, ObjectNode model) {
        boolean posted = visit.request().getMethod().equals("POST");
        boolean prefilling = model.has("prefilling");
        Map.of("inputs", form.inputs(), "common", form.commonInputs())
                .forEach((part, inputs) -> inputs.forEach(input -> model.withArrayProperty(part)
                        .add(input.describe(
                                        !posted
                                                        || (prefilling
                                                                && part.equals("inputs")
                                                                && isToBePrefilled(input, visit))
                                                ? input.initial()
                                                : input.typed(visit),
                                        errors)
                                .put("id", part + model.path(part).size()))));
        errors.stream()
                .filter(error -> Stream.concat(form.inputs().stream(), form.commonInputs().stream())
                        .noneMatch(input -> input.owns(error)))
                .forEach(error -> model.withArrayProperty("problems").add(error.message()));
        model.put("intro", form.intro())
                .put("button", form.button())
                .put("dangerous", form.is(Form.Trait.DANGEROUS))
                .put("hasPreview", form.hasPreview())
                .put("failed", posted && !errors.isEmpty())
                .put("etag", posted ? visit.param("etag") : form.etag())
                .put("prefilled", prefilling ? form.path() : visit.param("prefilled"))
                .put("key", Ids.next().toString())
                .put("back", visit.base() + form.back().replaceFirst("(/t)?/\\{id}", ""));
        return pages.show(posted && !errors.isEmpty() ? 422 : 200, visit, "form", form.title(), model);
    }

    /** The commands of a batch all come from the one form, so their errors are the form's. */
    private static List<Finding> errors(Refusal refusal) {
        if (refusal.kind() == Refusal.Kind.UNAUTHENTICATED) {
            throw refusal;
        }
        return refusal.errors().stream()
                .map(error -> new Finding(
                        error.severity(),
                        error.field().replaceFirst("^(commands\\[\\d+]\\.?(body\\.)?)?(permissions\\[0]\\.)?", ""),
                        error.code(),
                        IN_A_FORM.getOrDefault(error.code(), error.message())))
                .distinct()
                .toList();
    }
}
