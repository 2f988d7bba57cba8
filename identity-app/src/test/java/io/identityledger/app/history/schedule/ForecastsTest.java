package io.identityledger.app.history.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.engine.command.Forecaster;
import io.identityledger.app.engine.command.TenantWriter;
import io.identityledger.app.gateway.Api;
import io.identityledger.app.testing.Batches;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Race;
import io.identityledger.app.testing.Reply;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Forecasts, dry runs and trials run beside the tenant's writes, and leave nothing behind. */
class ForecastsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Node node = Node.shared();
    private final Client tenant = node.newTenant();

    @BeforeEach
    void aLeaver() {
        tenant.user("ada");
        tenant.role("Approver");
        tenant.put("/roles/Approver/users/ada").expect(200);
        tenant.post("/users/ada/disable?effectiveAt=2900-01-01").expect(202);
    }

    @Test
    void aForecastAndADryRunAnswerWhileAWriterHoldsTheTenant() {
        CompletableFuture<List<Reply>> answers = node.part(TenantWriter.class).submitAlone(id(), held -> {
            var asked = CompletableFuture.supplyAsync(() -> List.of(
                    tenant.get("/roles/Approver/holders?asOf=2900-01-02"), tenant.delete("/users/ada?dryRun=true")));
            assertThat(asked).succeedsWithin(PATIENCE);
            return asked;
        });

        assertThat(answers.join().get(0).expect(200).items()).isEmpty();
        assertThat(answers.join().get(1).expect(200).at("/lost")).hasSize(1);
    }

    @Test
    void writesToTheSameRowsGoOnDuringAForecastWhichDoesNotSeeThem() {
        long before = tenant.revision();
        Instant then = Instant.parse("2900-01-02T00:00:00Z");

        List<String> foreseen = node.part(Forecaster.class).forecast(id(), forecast -> {
            forecast.runAhead(then);
            forecast.flush();
            assertThat(CompletableFuture.runAsync(() -> {
                        tenant.patch("/users/ada", "{'displayName': 'Ada'}").expect(200);
                        tenant.post("/users/ada/enable?effectiveAt=2901-01-01").expect(202);
                    }))
                    .succeedsWithin(PATIENCE);
            return node.sql("SELECT type FROM event WHERE tenant_id = ? AND revision > ? AND type LIKE 'user.%'")
                    .params(id().value(), before)
                    .query(String.class)
                    .list();
        });

        assertThat(foreseen).containsExactly("user.disabled");
        assertThat(tenant.revision()).isEqualTo(before + 2);
        assertThat(tenant.get("/users/ada").text("/enabled")).isEqualTo("true");
        assertThat(tenant.post("/verify").expect(200).at("/problems")).isEmpty();
    }

    @Test
    void aTrialComesAfterThePendingChangesThatTakeOrFreeItsNamesOnAnyNode() {
        Client other = Race.eitherNode(tenant, 1);
        other.post("/users?effectiveAt=2901-01-01", "{'username': 'Bob'}").expect(202);
        tenant.post("/users?effectiveAt=2902-01-01", "{'username': 'bob'}").expect(409, "user.username-taken");
        tenant.put("/roles/Approver/users/bob?effectiveAt=2900-06-01").expect(404, "user.not-found");
        tenant.put("/roles/Approver/users/bob?effectiveAt=2902-01-01").expect(202);

        other.delete("/users/bob?effectiveAt=2903-01-01").expect(202);

        tenant.post("/users/bob/disable?effectiveAt=2904-01-01").expect(404, "user.not-found");
        tenant.post("/users?effectiveAt=2904-01-01", "{'username': 'bob'}").expect(202);
    }

    @Test
    void aTrialComesAfterPendingChangesThatAreAboutNoUser() {
        tenant.post("/groups?effectiveAt=2901-01-01", "{'name': 'Later'}").expect(202);
        tenant.delete("/roles/Approver?effectiveAt=2901-01-01").expect(202);

        tenant.put("/groups/Later/users/ada?effectiveAt=2902-01-01").expect(202);
        tenant.put("/roles/Approver/users/ada?effectiveAt=2902-01-01").expect(404, "role.not-found");
    }

    @Test
    void aUserWhoIsErasedBetweenTheTrialAndTheLockGetsNoChangeScheduled() {
        tenant.post(
                        "/changes?effectiveAt=2901-01-01",
                        Batches.of(200, i -> Batches.command("POST", "/users/ada/enable")))
                .expect(202);
        UserId ada = new UserId(UUID.fromString(tenant.get("/users/ada").id()));
        Client other = Race.eitherNode(tenant, 1);

        // The erasure is first in line for the lock, and the trial is over once its keeping waits too.
        List<CompletableFuture<Reply>> answers = node.part(TenantWriter.class).submitAlone(id(), held -> {
            var erasure = CompletableFuture.supplyAsync(() -> other.post("/users/" + ada.value() + "/erase"));
            await().until(() -> waitingForALock() > 0);
            var scheduling = CompletableFuture.supplyAsync(
                    () -> tenant.patch("/users/ada?effectiveAt=2902-01-01", "{'displayName': 'Countess'}"));
            await().until(() -> requestsAtTheWriter() == 2);
            return List.of(erasure, scheduling);
        });

        answers.get(0).join().expect(200);
        answers.get(1).join().expect(404, "user.not-found");
    }

    @Test
    void eachTableOfTheLogAndTheReadModelsHasATwinWithItsColumnsAndIndexes() {
        String shape = """
                SELECT attname || ' ' || format_type(atttypid, atttypmod) || atthasdef FROM pg_attribute WHERE attrelid = :table::regclass AND attnum > 0 AND NOT attisdropped
                UNION ALL SELECT substring(indexdef FROM ' USING .*') FROM pg_indexes WHERE tablename = :table
                """;
        List<String> tables = node.sql(
                        "SELECT tablename FROM pg_tables WHERE tablename LIKE '%\\_version' OR tablename IN ('change', 'event', 'personal')")
                .query(String.class)
                .list();

        assertThat(tables).contains("user_version").allSatisfy(table -> {
            assertThat(node.sql(shape)
                            .param("table", table + "_ahead")
                            .query(String.class)
                            .list())
                    .containsExactlyInAnyOrderElementsOf(node.sql(shape)
                            .param("table", table)
                            .query(String.class)
                            .list());
            assertThat(node.sql("SELECT count(*) FROM " + table + "_ahead")
                            .query(Long.class)
                            .single())
                    .isZero();
        });
    }

    private long waitingForALock() {
        return node.sql("SELECT count(*) FROM pg_locks WHERE NOT granted")
                .query(Long.class)
                .single();
    }

    private static long requestsAtTheWriter() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(Api.class, TenantWriter.class)
                        .allMatch(type -> Stream.of(stack)
                                .anyMatch(frame -> frame.getClassName().equals(type.getName()))))
                .count();
    }

    private TenantId id() {
        return new TenantId(UUID.fromString(tenant.tenantId()));
    }
}
