package io.identityledger.app.governance.party;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppointeePasswordsTest {
    private final Client tenant = Node.shared().newTenant();

    @BeforeEach
    void aUserWhosePasswordAWriteKeyKnows() {
        new People(tenant)
                .key("write")
                .post("/users", "{'username': 'ada', 'password': '%s'}", People.PASSWORD)
                .expect(201);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Administrator/users/ada", "Auditor/users/ada", "Administrator/users/ada?effectiveAt=2900-01-01"
            })
    void grantingABuiltInRoleWarns(String link) {
        assertWarns(tenant.put("/roles/" + link), "role.password-from-key");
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
        assertThat(reply.at("/warnings").findValuesAsString("code"))
                .as(reply.body())
                .containsExactly(code);
        assertThat(reply.text("/warnings/0/message")).startsWith("The user ada (");
    }
}
