package io.identityledger.app.history.format;

import static org.awaitility.Awaitility.await;

import io.identityledger.app.governance.chore.SystemChanges;
import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.TotpApp;
import io.identityledger.domain.account.AccountCommand;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.review.ReviewCommand;
import io.identityledger.domain.review.ReviewId;
import io.identityledger.domain.user.UserCommand;
import java.util.List;
import java.util.UUID;

/** Adds to {@link EveryEvent}'s tenant an event of each type that format 2 brought. */
record FormatTwoEvents(Node node, Client tenant) {
    void record() {
        UserId grace = new UserId(UUID.fromString(App.user(tenant, "grace")));
        Client session = new People(tenant).session("grace", People.PASSWORD);
        governance(session);
        account(grace, session);
        providers();
        clients();
    }

    private void governance(Client session) {
        tenant.patch(
                        "/roles/Approver",
                        "{'permissions': [{'resource': 'invoice', 'action': 'approve'}], 'owners': ['intern']}")
                .expect(200);
        tenant.patch("/groups/Staff", "{'owners': ['intern']}").expect(200);
        tenant.patch("/groups/" + tenant.group("Ruled"), "{'rule': 'userName eq \\'grace\\''}")
                .expect(200);
        tenant.post("/roles", "{'name': 'Wanted', 'requestable': {'maxDuration': 'P1D'}}")
                .expect(201);
        for (String end : List.of("withdraw", "deny", "approve")) {
            String request = session.post(
                            "/access-requests", "{'role': 'Wanted', 'duration': 'PT1H', 'reason': 'Work'}")
                    .expect(201)
                    .id();
            (end.equals("withdraw") ? session : tenant)
                    .post("/access-requests/" + request + "/" + end)
                    .expect(200);
        }
        String separation = "/separations/"
                + tenant.post("/separations", "{'name': 'Two', 'roles': ['Wanted', 'Approver']}")
                        .id();
        tenant.patch(separation, "{'name': 'Apart'}").expect(200);
        String exception = tenant.post(
                        separation + "/exceptions", "{'user': 'grace', 'until': '2999-01-01', 'reason': 'Alone'}")
                .id();
        tenant.delete(separation + "/exceptions/" + exception).expect(204);
        deleteAndRevert(separation);
        String review = tenant.post(
                        "/reviews",
                        "{'name': 'Yearly', 'roles': ['Wanted'], 'reviewer': 'owners', 'due': '2999-01-01'}")
                .id();
        tenant.patch("/reviews/" + review, "{'due': '2998-01-01'}").expect(200);
        String items = "/reviews/" + review + "/items";
        tenant.post(items + "/" + tenant.get(items).text("/items/0/id") + "/keep", "{'reason': 'Needed'}")
                .expect(200);
        send(new ReviewCommand.BeginClosingReview(new ReviewId(UUID.fromString(review))));
        await().until(() -> tenant.get("/reviews/" + review).text("/status").equals("closed"));
    }

    private void account(UserId grace, Client session) {
        String factor = TotpApp.enrol(node, session).id();
        session.post("/users/me/recovery-codes").expect(200);
        tenant.delete("/users/grace/factors/" + factor).expect(204);
        tenant.patch("/users/grace", "{'emails': [{'value': 'grace@example.com'}]}")
                .expect(200);
        send(new UserCommand.VerifyEmail(grace, EmailAddress.of("grace@example.com")));
        send(new AccountCommand.RequireEnrolment(grace));
        send(new UserCommand.RequireNewPassword(grace));
    }

    private void providers() {
        for (String name : List.of("gone", "kept")) {
            String provider = tenant.post(
                            "/identity-providers",
                            "{'name': 'New', 'issuer': 'https://%s.example', 'clientId': 'ledger', 'clientSecret': 'a sample', 'match': 'username'}",
                            name)
                    .expect(201)
                    .id();
            tenant.patch("/identity-providers/" + provider, "{'name': '%s'}", name)
                    .expect(200);
            tenant.put("/users/grace/provider-links/" + provider, "{'sub': 'outside-1'}")
                    .expect(204);
            if (name.equals("gone")) {
                tenant.delete("/users/grace/provider-links/" + provider).expect(204);
                tenant.delete("/identity-providers/" + provider).expect(204);
            }
        }
    }

    private void clients() {
        String client = "/clients/" + App.register(tenant, "").id();
        tenant.patch(client, "{'audience': 'another'}").expect(200);
        tenant.post(client + "/rotate-secret").expect(200);
        deleteAndRevert(client);
        tenant.post("/signing-keys/rotate", "{'now': true}").expect(200);
    }

    private void deleteAndRevert(String path) {
        tenant.post("/changes/" + tenant.delete(path).revision() + "/revert").expect(200);
    }

    /** For what only a sign-in, an import, a mailed link or a large tenant does. */
    private void send(Command command) {
        node.part(SystemChanges.class)
                .make(new TenantId(UUID.fromString(tenant.tenantId())), "test", "A fixture", change -> {
                    change.send(command);
                    return true;
                });
    }
}
