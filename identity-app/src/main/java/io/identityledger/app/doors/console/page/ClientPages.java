package io.identityledger.app.doors.console.page;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageRenderer;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.settings.PublicUrl;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** A tenant's applications, or outside any tenant those for all. */
@RestController
@RequestMapping({"/console/t/{tenant}/clients", "/console/clients"})
final class ClientPages {
    private final PageRenderer pages;
    private final PublicUrl url;

    ClientPages(PageRenderer pages, PublicUrl url) {
        this.pages = pages;
        this.url = url;
    }

    @GetMapping
    ResponseEntity<String> list(PageVisit visit) {
        ObjectNode list = visit.paged(visit.read(visit.clients(), "cursor", visit.param("cursor")), "cursor");
        return pages.show(
                visit,
                "clients",
                visit.isInTenant() ? "Applications" : "Applications for all tenants",
                common(visit, Json.object().set("list", list)));
    }

    @GetMapping("/{id}")
    ResponseEntity<String> client(PageVisit visit, @PathVariable String id) {
        ObjectNode client = common(visit, visit.read(visit.clients() + "/" + PageVisit.escaped(id)));
        client.put("confidential", client.required("type").asString().equals("confidential"))
                .put("typedToken", client.required("accessTokenType").asString().equals("rfc9068"))
                .put("quotedId", Json.write(client.required("clientId")));
        BiFunction<String, String, @Nullable String> names = DisplayNames.current(visit);
        Map.of("requiredRole", "roles", "serviceUser", "users")
                .forEach((field, collection) -> Optional.ofNullable(
                                client.path(field).stringValue(null))
                        .ifPresent(target -> client.put(
                                field + "Name", requireNonNullElse(names.apply(collection, target), "(deleted)"))));
        return pages.show(visit, "client", client.required("name").asString(), client);
    }

    private ObjectNode common(PageVisit visit, ObjectNode model) {
        return model.put("inTenant", visit.isInTenant())
                .put("editable", visit.moment().isEmpty())
                .put(
                        "issuer",
                        visit.isInTenant()
                                ? visit.readNow("").required("issuer").asString()
                                : url.base() + "/oidc/TENANT_ID");
    }
}
