package io.identityledger.app.history.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Batches;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Taking access away is never refused for an unrelated reason. */
class LeaversTest {
    private final Node node = Node.shared();
    private final Client tenant = node.newTenant();
    private final String ahead = "?effectiveAt=" + node.now().plus(Duration.ofHours(1));

    @BeforeEach
    void staff() {
        tenant.group("Staff");
        tenant.role("Approver");
        for (String name : List.of("ada", "bob")) {
            tenant.user(name);
            tenant.put("/groups/Staff/users/" + name).expect(200);
            tenant.put("/roles/Approver/users/" + name, "{'until': '2950-01-01'}")
                    .expect(200);
        }
    }

    @ParameterizedTest
    @CsvSource({"DELETE, /users/ada", "POST, /users/ada/erase"})
    void inAScheduledBatchARemovalWhoseTargetIsGoneCountsAsDone(String method, String path) {
        String id = tenant.post(
                        "/changes" + ahead,
                        Batches.of(
                                Batches.command("POST", "/users/ada/disable"),
                                Batches.command("PATCH", "/users/ada", "{'enablement': {'enabled': false}}"),
                                Batches.command("PUT", "/roles/Approver/users/ada", "{'until': '2900-01-01'}"),
                                Batches.command("DELETE", "/groups/Staff/users/ada"),
                                Batches.command("DELETE", "/users/ada"),
                                Batches.command("POST", "/users/bob/disable")))
                .expect(202)
                .id();
        tenant.send(method, path, new byte[0]);

        node.advance(Duration.ofHours(1));

        assertThat(tenant.get("/scheduled-changes/" + id).text("/status")).isEqualTo("applied");
        assertThat(tenant.get("/users/bob").text("/enabled")).isEqualTo("false");
    }

    @Test
    void aShorteningDoesNotBringBackAGrantThatWasRevokedMeanwhileButAPlannedNewGrantIsMade() {
        String window = "{'until': '2900-01-01'}";
        String shortening = tenant.put("/roles/Approver/users/ada" + ahead, window)
                .expect(202)
                .id();
        tenant.delete("/roles/Approver/users/ada").expect(204);
        tenant.delete("/roles/Approver/users/bob" + ahead).expect(202);
        tenant.put("/roles/Approver/users/bob" + ahead, window).expect(202);

        node.advance(Duration.ofHours(1));

        assertThat(tenant.get("/scheduled-changes/" + shortening).text("/status"))
                .isEqualTo("applied");
        assertThat(tenant.get("/roles/Approver/holders").each("username")).containsExactly("bob");
    }

    @Test
    void aLeaverCanBeScheduledHoweverMuchIsPlannedBefore() {
        IntStream.range(0, 6)
                .forEach(batch -> tenant.post(
                                "/changes?effectiveAt=" + (2990 - batch) + "-01-01",
                                Batches.of(1000, i -> Batches.command("POST", "/users/ada/enable")))
                        .expect(202));

        tenant.post("/groups?effectiveAt=2999-01-01", "{'name': 'Joiners'}").expect(422, "forecast.too-large");
        tenant.post("/users/ada/enable?effectiveAt=2999-01-01").expect(422, "forecast.too-large");
        tenant.post("/users/ada/disable?effectiveAt=2999-01-01").expect(202);
        tenant.post("/users/nobody/disable?effectiveAt=2999-01-01").expect(404, "user.not-found");
        tenant.post("/users?effectiveAt=2999-01-01", "{'username': 'joiner'}").expect(202);
    }

    @Test
    void butAGrantToSomeoneWhoIsGoneStillFailsItsBatch() {
        tenant.group("Alumni");
        String id = tenant.post(
                        "/changes" + ahead,
                        Batches.of(
                                Batches.command("PUT", "/groups/Alumni/users/ada"),
                                Batches.command("POST", "/users/bob/disable")))
                .expect(202)
                .id();
        tenant.delete("/users/ada").expect(204);

        node.advance(Duration.ofHours(1));

        assertThat(tenant.get("/scheduled-changes/" + id).text("/errors/0/code"))
                .isEqualTo("user.not-found");
    }

    @Test
    void aLinkThatWasRemovedWhileItsUserWasGoneDoesNotComeBackWithThem() {
        tenant.post(
                        "/changes" + ahead,
                        Batches.of(
                                Batches.command("DELETE", "/roles/Approver/users/ada"),
                                Batches.command("POST", "/users/bob/disable")))
                .expect(202);
        long deletion = tenant.delete("/users/ada").revision();
        node.advance(Duration.ofHours(1));

        tenant.post("/changes/" + deletion + "/revert").expect(200);

        assertThat(tenant.get("/users/ada/roles").items()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PATCH | /users/ada                | {'enablement': {'enabled': false}}                     | 200
            PATCH | /users/ada                | {'enablement': {'until': '2900-01-01'}}                | 200
            PUT   | /groups/Staff/users/ada   | {'until': '2900-01-01'}                                | 200
            PUT   | /roles/Approver/users/ada | {'until': '2900-01-01'}                                | 200
            PUT   | /roles/Approver/users/ada | {'from': '2900-01-01', 'until': '2950-01-01'}          | 200
            PUT   | /roles/Approver/users/ada | {'until': '2999-01-01'}                                | 409
            PUT   | /roles/Approver/users/ada | {'from': '2900-01-01'}                                 | 409
            PUT   | /roles/Auditor/users/ada  | {'until': '2900-01-01'}                                | 409
            PATCH | /users/ada                | {'enablement': {'enabled': false}, 'displayName': 'X'} | 409
            """)
    void anInactiveTenantLetsAccessBeTakenAwayAndNothingElse(String method, String path, String body, int status) {
        tenant.post("/deactivate").expect(200);

        tenant.send(method, path, Client.json(body)).expect(status);
    }

    @Test
    void itAlsoLetsAnInvitationBeClosedAndScimDeactivate() {
        String invitation = "/invitations/"
                + tenant.post("/invitations", "{'description': 'Interns'}").id();
        String ada = tenant.get("/users/ada").id();
        tenant.post("/deactivate").expect(200);

        tenant.patch(invitation, "{'maxUses': 1, 'until': '2900-01-01'}").expect(200);
        tenant.patch(invitation, "{'maxUses': 2}").expect(409, "tenant.inactive");
        tenant.patch("/scim/v2/Users/" + ada, "{'Operations': [{'op': 'replace', 'path': 'active', 'value': false}]}")
                .expect(200);
    }

    @Test
    void aDueChangeThatCannotBeStoredIsRecordedAsFailedAndTheNextRuns() {
        String poison = tenant.post("/groups" + ahead, "{'name': 'Unstorable'}")
                .expect(202)
                .id();
        tenant.post("/users/bob/disable" + ahead).expect(202);
        node.sql("ALTER TABLE group_version ADD CONSTRAINT unstorable CHECK (name <> 'Unstorable') NOT VALID")
                .update();
        try {
            node.advance(Duration.ofHours(1));

            assertThat(tenant.get("/users/bob").expect(200).text("/enabled")).isEqualTo("false");
            assertThat(tenant.get("/scheduled-changes/" + poison).text("/errors/0/code"))
                    .isEqualTo("internal");
        } finally {
            node.sql("ALTER TABLE group_version DROP CONSTRAINT unstorable").update();
        }
    }
}
