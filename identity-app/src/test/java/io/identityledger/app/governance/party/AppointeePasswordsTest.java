package io.identityledger.app.governance.party;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Batches;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppointeePasswordsTest {
    private final Client tenant = Node.shared().newTenant();
    private final Client key = new People(tenant).key("write");

    @BeforeEach
    void aUserWhosePasswordAWriteKeyKnows() {
        key.post("/users", "{'username': 'ada', 'password': '%s'}", People.PASSWORD)
                .expect(201);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Administrator/users/ada", "Auditor/users/ada", "Administrator/users/ada?effectiveAt=2900-01-01"
            })
    void grantingABuiltInRoleWarns(String link) {
        Reply granted = tenant.put("/roles/" + link);

        assertWarns(granted, "role.password-from-key");
        assertThat(granted.text("/warnings/0/message")).startsWith("The user ada (");
    }

    @Test
    void renewingARoleThatIsOverWarnsAndExtendingOneDoesNot() {
        String link = "/roles/Auditor/users/ada";
        tenant.put(link, "{'until': '%s'}", Node.shared().now().plusSeconds(30)).expect(200);
        assertThat(codes(tenant.put(link, "{'until': '%s'}", Node.shared().now().plusSeconds(40))
                        .expect(200)))
                .doesNotContain("role.password-from-key");

        Node.shared().advance(Duration.ofSeconds(40));

        assertThat(codes(tenant.put(link, "{}"))).contains("role.password-from-key");
    }

    @Test
    void aPasswordThatIsNotInTheLogYetCounts() {
        key.post("/users?effectiveAt=2900-01-01", "{'username': 'bob', 'password': '%s'}", People.PASSWORD)
                .expect(202);
        assertWarns(tenant.put("/roles/Auditor/users/bob?effectiveAt=2901-01-01"), "role.password-from-key");

        String resetAndGrant = Batches.of(
                Batches.command("PATCH", "/users/ada", "{'password': 'quite another phrase'}"),
                Batches.command("PUT", "/roles/Auditor/users/ada"));
        assertThat(tenant.post("/changes", resetAndGrant).expect(200).body()).doesNotContain("password-from-key");
    }

    @Test
    void namingAnOwnerWarnsOnce() {
        assertWarns(tenant.post("/roles", "{'name': 'Payer', 'owners': ['ada']}"), "owner.password-from-key");
        assertWarns(tenant.patch("/groups/" + tenant.group("Staff"), "{'owners': ['ada']}"), "owner.password-from-key");
        assertThat(tenant.patch("/groups/Staff", "{'name': 'All'}").expect(200).at("/warnings"))
                .isEmpty();
    }

    @Test
    void nothingIsSaidOfAnOrdinaryRoleOrOnceAnAdministratorHasSetThePassword() {
        tenant.role("Payer");
        assertThat(tenant.put("/roles/Payer/users/ada").expect(200).at("/warnings"))
                .isEmpty();

        tenant.put("/users/ada/password", "{'password': 'quite another phrase'}")
                .expect(204);

        assertThat(tenant.put("/roles/Administrator/users/ada").expect(200).at("/warnings"))
                .isEmpty();
    }

    private static void assertWarns(Reply reply, String code) {
        assertThat(codes(reply)).as(reply.body()).containsExactly(code);
    }

    private static List<String> codes(Reply reply) {
        return reply.at("/warnings").findValuesAsString("code");
    }
}
