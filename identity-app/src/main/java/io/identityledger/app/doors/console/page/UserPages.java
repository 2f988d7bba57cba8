package io.identityledger.app.doors.console.page;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.PermissionText;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.credential.Scope;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/console/t/{tenant}")
final class UserPages {

    private static final Duration LOOK_AHEAD = Duration.ofDays(60);

    private final PageRenderer pages;
    private final PublicUrl url;

    UserPages(PageRenderer pages, PublicUrl url) {
        this.pages = pages;
        this.url = url;
    }

    @GetMapping("/users/{id}")
    ResponseEntity<String> user(PageVisit visit, @PathVariable String id) {
        String path = "/users/" + PageVisit.escaped(id);
        Optional<ObjectNode> user = PageVisit.ifThere(() -> ListPages.summarise(visit.read(path)));
        ObjectNode model = Json.object().put("id", id);
        if (user.isPresent()) {
            model.set("user", user.get())
                    .set(
                            "roles",
                            new EvidenceLines(visit).addTo(visit.read(path + "/roles", "evidence", visit.evidence())))
                    .set("groups", visit.read(path + "/groups"));
            ObjectNode permissions = visit.paged(
                    visit.read(path + "/permissions", "limit", ListPages.PAGE, "cursor", visit.param("cursor")),
                    "cursor");
            permissions.required("items").forEach(PermissionText::addTo);
            model.set("permissions", permissions);
        }
        if (visit.caller().has(Scope.AUDIT)) {
            model.set("timeline", timeline(visit, path))
                    .set("changes", HistoryPages.changes(visit, "subject", id, "limit", "5"));
        }
        if (visit.caller().has(Scope.ADMIN)) {
            PageVisit.ifThere(() -> visit.readNow(path + "/redactions"))
                    .ifPresent(redactions -> model.set("redactions", redactions));
            user.ifPresent(found -> signingIn(visit, path, model));
            user.filter(found -> visit.moment().isEmpty())
                    .ifPresent(found -> model.set("sessions", visit.readNow(path + "/sessions", "limit", "20")));
        }
        return pages.show(
                visit,
                "user",
                user.map(found -> found.required("title").asString()).orElse("A user who is not there at this moment"),
                model);
    }

    @GetMapping("/me")
    ResponseEntity<String> profile(PageVisit visit) {
        ObjectNode model = Json.object()
                .set("user", ListPages.summarise(visit.readNow("/users/me")))
                .set("roles", visit.readNow("/users/me/roles"))
                .put("account", url.issuer(requireNonNull(visit.caller().tenant())) + "/account");
        return pages.show(visit, "profile", "Your profile", model);
    }

    private static void signingIn(PageVisit visit, String path, ObjectNode model) {
        JsonNode providers = visit.read("/identity-providers").required("items");
        JsonNode links = visit.read(path + "/provider-links").required("items");
        for (JsonNode link : links) {
            Optional<JsonNode> provider = providers
                    .valueStream()
                    .filter(each -> each.required("issuer").equals(link.required("issuer")))
                    .findFirst();
            ((ObjectNode) link)
                    .put(
                            "provider",
                            provider.map(found -> found.required("id").asString())
                                    .orElse(""))
                    .put(
                            "providerName",
                            provider.map(DisplayNames::name)
                                    .orElse(link.required("issuer").asString()));
        }
        model.put("hasProviders", !providers.isEmpty())
                .set("factors", visit.read(path + "/factors"))
                .set("links", links);
    }

    private static ObjectNode timeline(PageVisit visit, String user) {
        Instant ahead = Collections.max(
                List.of(visit.now().plus(LOOK_AHEAD), visit.asOf().orElse(Instant.MIN)));
        Function<Instant, ObjectNode> upTo = end -> {
            ObjectNode roles = visit.readNow(user + "/roles", "to", end.toString());
            Instant start = roles.findValues("from").stream()
                    .map(time -> Instant.parse(time.asString()))
                    .min(Comparator.naturalOrder())
                    .orElse(visit.now());
            return new Timeline(visit, start.minus(Duration.between(start, end).dividedBy(50)), end)
                    .of(roles, "/roles");
        };
        return PageVisit.ifThere(() -> upTo.apply(ahead)).orElseGet(() -> upTo.apply(visit.now()));
    }
}
