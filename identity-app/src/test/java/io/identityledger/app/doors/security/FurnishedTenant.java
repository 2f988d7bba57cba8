package io.identityledger.app.doors.security;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Importing;
import io.identityledger.app.testing.Mailbox;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.OutsideProvider;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A tenant with one of everything that has a page, on a node that sends mail. */
final class FurnishedTenant implements AutoCloseable {
    final Node node = Mailbox.shared().node;
    final Client tenant = node.newTenant();
    final App app;

    private final OutsideProvider provider = new OutsideProvider();
    private final Map<String, String> ids = new HashMap<>();

    FurnishedTenant() throws IOException {
        for (String name : List.of("plain", "Auditor", "Administrator")) {
            App.user(tenant, name);
        }
        Stream.of("Auditor", "Administrator")
                .forEach(role -> tenant.put("/roles/" + role + "/users/" + role).expect(200));
        ids.put("users", tenant.user("ada"));
        ids.put("groups", tenant.group("Finance"));
        make(
                "roles",
                "{'name': 'Signer', 'requestable': {'maxDuration': 'P1D'}, 'permissions': [{'resource': 'a', 'action': 'b'}]}");
        Stream.of("/groups/Finance/users/ada", "/roles/Signer/users/ada")
                .forEach(link -> tenant.put(link).expect(200));
        make("separations", "{'name': 'Apart', 'roles': ['Signer', 'Auditor']}");
        make("reviews", "{'name': 'Yearly', 'roles': ['Signer'], 'reviewer': 'owners', 'due': '2999-01-01'}");
        make("invitations", "{'description': 'Interns'}");
        make("api-keys", "{'name': 'HR', 'scopes': ['read']}");
        make("webhooks", "{'url': 'https://receiver.example', 'types': ['tenant.erased']}");
        new People(tenant)
                .session("plain", People.PASSWORD)
                .post("/access-requests", "{'role': 'Signer', 'duration': 'P1D', 'reason': 'Work'}")
                .expect(201);
        app = App.register(tenant, ", 'serviceUser': 'ada'");
        ids.put("clients", app.id());
        ids.put("providers", provider.addTo(tenant, "email", ""));
        ids.put(
                "scheduled",
                tenant.post("/users/ada/disable?effectiveAt=2999-01-01")
                        .expect(202)
                        .id());
        ids.put(
                "imports",
                Importing.text(tenant, "", "username,email\nada,no address\n").id());
    }

    /** With what a good request has in its path and query. */
    String address(PageRoute route) {
        String path = Pattern.compile("(\\w+)/\\{id}")
                .matcher(route.path())
                .replaceAll(thing -> thing.group(1) + "/" + ids.get(thing.group(1)))
                .replaceFirst("^I", "/oidc/{tenant}")
                .replaceFirst("^C", "/console/t/{tenant}")
                .replace("{tenant}", tenant.tenantId())
                .replace("{name}", route.path().startsWith("C") ? "new-group" : "new-client")
                .replace("{collection}", "users")
                .replace("{revision}", "3")
                .replace("{format}", "html");
        String query = route.path().startsWith("I/authorize")
                ? "?" + URI.create(app.authorization()).getRawQuery()
                : route.path().equals("C/csv") ? "?list=/users" : "";
        return node.operator().base() + path + query;
    }

    /** @param who a username, or "operator" */
    Visitor inTheConsole(String who) {
        Visitor visitor = new Visitor();
        Reply page = visitor.get(node.operator().base() + "/console/sign-in");
        Reply signedIn = who.equals("operator")
                ? visitor.submit(page, "token", Node.OPERATOR_TOKEN)
                : visitor.submit(page, "tenant", tenant.tenantId(), "username", who, "password", People.PASSWORD);
        signedIn.expect(303);
        return visitor;
    }

    /** What each form of the console sends to show that it is the visitor's own. */
    String csrfField(Visitor visitor) {
        return Visitor.form(
                "_csrf",
                Visitor.hiddenFields(visitor.get(node.operator().base() + "/console/sign-in"))
                        .get("_csrf"));
    }

    @Override
    public void close() {
        provider.close();
    }

    private void make(String collection, String json) {
        ids.put(collection, tenant.post("/" + collection, json).expect(201).id());
    }
}
