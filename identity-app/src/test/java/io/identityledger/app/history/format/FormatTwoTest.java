package io.identityledger.app.history.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.TotpApp;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What release 1.1.0 stored must open whole in every later one. */
class FormatTwoTest {
    static final Map<String, String> SETTINGS =
            Map.of("IDENTITY_NODE", "node-1", "IDENTITY_SECRET_KEY", "VGhlIHNlY3JldCBrZXkgb2YgZm9ybWF0IHR3by4uLi4=");

    private final StoredFormat format = new StoredFormat(2);

    @Test
    void itsDatabaseOpensWithItsSessionsTokensAndEncryptedKeys() throws SQLException {
        try (Node node = Node.start(format.database(), SETTINGS)) {
            Client tenant = backThen(node);
            App app = new App(tenant, format.kept("client"), format.kept("client"), format.kept("clientSecret"));

            format.assertFeedGoesOn(node, 99);
            tenant.as(format.kept("session")).get("/users/me").expect(200);
            assertThat(app.verifies(format.kept("idToken"))).isTrue();
            app.post("/token", "grant_type", "refresh_token", "refresh_token", format.kept("refreshToken"))
                    .expect(200);
            TotpApp.signIn(tenant, "guarded", format.kept("recoveryCode")).expect(201);
            assertFactorWorks(node, tenant);
            format.assertWhole(node);
        }
    }

    @Test
    void itsExportRestores() {
        try (Node node = Node.start(Postgres.newDatabase(), Map.of())) {
            Client tenant = backThen(node);
            format.restoreExportInto(node);

            assertFactorWorks(node, tenant);
            format.assertWhole(node);
        }
    }

    private Client backThen(Node node) {
        node.clock().jumpTo(Instant.parse(format.kept("now")));
        return node.tenant(format.kept("tenant"));
    }

    private void assertFactorWorks(Node node, Client tenant) {
        TotpApp.signIn(tenant, "guarded", TotpApp.code(HexFormat.of().parseHex(format.kept("totpKey")), node.now()))
                .expect(201);
    }
}
