package io.identityledger.app.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Wire;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What the fault drill's real promotions cannot show on loopback, or only by chance. */
class FailoverTest {
    private final String database = Postgres.newDatabase();
    private final JdbcClient admin = JdbcClient.create(new DriverManagerDataSource(database));

    /** Without TLS to ask for, the driver has no short timeout of its own for a host that accepts and says nothing. */
    @Test
    void aSilentHostIsPassedOverAndTheNextIsRemembered() throws IOException, SQLException {
        try (Wire first = new Wire()) {
            first.leadingTo(database);
            first.silenceAll();
            Connector connector = connector(first, "&sslmode=disable");

            try (Connection connection = connector.getConnection()) {
                assertThat(connection.getNetworkTimeout()).isEqualTo(30_000);
            }

            first.mend();
            try (Connection connection = connector.getConnection()) {
                first.cut();
                assertThat(connection.isValid(10)).isTrue();
            }
        }
    }

    @Test
    void aSocketTimeoutInTheUrlIsKept() throws IOException, SQLException {
        try (Wire refusing = new Wire();
                Connection connection = connector(refusing, "&socketTimeout=7").getConnection()) {
            assertThat(connection.getNetworkTimeout()).isEqualTo(7000);
        }
    }

    @Test
    void aRetryIsNotToldOfACommitThatTheStandbyLacks() throws IOException {
        synchronousStandby("absent");
        try (Wire wire = new Wire();
                Node node = Node.start(wire.leadingTo(database), Map.of("IDENTITY_DB_TIMEOUT_SECONDS", "3"))) {
            Client retrying = node.newTenant().with("Idempotency-Key", "staff");
            replicateOnlyNewGroups();
            CompletableFuture<Reply> first =
                    CompletableFuture.supplyAsync(() -> retrying.post("/groups", "{'name': 'Staff'}"));
            await().pollInterval(Duration.ofMillis(20)).until(this::aCommitWaits);

            wire.silence();

            first.join().expect(503, "database.unavailable");
            await().atMost(Duration.ofSeconds(30))
                    .until(() ->
                            node.operator().get("/actuator/health/readiness").status() == 200);
            retrying.post("/groups", "{'name': 'Staff'}").expect(503);

            synchronousStandby("");
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(retrying.post("/groups", "{'name': 'Staff'}")
                                    .expect(201)
                                    .header("Idempotent-Replayed"))
                            .isNotNull());
        } finally {
            synchronousStandby("");
        }
    }

    private Connector connector(Wire first, String parameters) {
        String url = database.replace("//", "//127.0.0.1:" + first.port() + ",") + parameters;
        return new Connector(new OutsideDatabase(url, null, null), Duration.ofSeconds(30), "SET jit = off");
    }

    /** The tests' server commits without waiting, so this holds up no other transaction. */
    private void synchronousStandby(String name) {
        admin.sql("ALTER SYSTEM SET synchronous_standby_names = '" + name + "'").update();
        admin.sql("SELECT pg_reload_conf()").query().singleRow();
    }

    private void replicateOnlyNewGroups() {
        admin.sql("""
                CREATE FUNCTION replicate() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN SET LOCAL synchronous_commit = on; RETURN NULL; END';
                CREATE TRIGGER replicated BEFORE INSERT ON group_version EXECUTE FUNCTION replicate()
                """).update();
    }

    private boolean aCommitWaits() {
        return admin.sql("SELECT EXISTS (SELECT FROM pg_stat_activity WHERE wait_event = 'SyncRep')")
                .query(Boolean.class)
                .single();
    }
}
