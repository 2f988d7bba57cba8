package io.identityledger.app.history.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.engine.command.Forecaster;
import io.identityledger.app.engine.command.TenantWriter;
import io.identityledger.app.gateway.Api;
import io.identityledger.app.testing.Batches;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Large;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Race;
import io.identityledger.app.testing.Reply;
import io.identityledger.domain.id.TenantId;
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
                        Batches.of(101, i -> Batches.command("POST", "/users/ada/enable")))
                .expect(202);

        // Both go to one node, whose queue keeps their order. PostgreSQL lets a newcomer pass one who waits for a row.
        List<CompletableFuture<Reply>> answers = node.part(TenantWriter.class).submitAlone(id(), held -> {
            var erasure = CompletableFuture.supplyAsync(() -> tenant.post("/users/ada/erase"));
            await().until(() -> requestsInTheQueue() == 1);
            var scheduling = CompletableFuture.supplyAsync(
                    () -> tenant.patch("/users/ada?effectiveAt=2902-01-01", "{'displayName': 'Countess'}"));
            await().until(() -> requestsInTheQueue() == 2);
            return List.of(erasure, scheduling);
        });

        answers.get(0).join().expect(200);
        answers.get(1).join().expect(404, "user.not-found");
    }

    @Test
    void aForecastInSeveralStepsBuildsOnWhatItsEarlierStepsWrote() {
        tenant.patch("", "{'allowUsernameChange': true}").expect(200);
        tenant.patch("/users/ada?effectiveAt=2901-01-01", "{'username': 'countess'}")
                .expect(202);
        for (int i = 0; i < StoredSchedule.AT_A_TIME; i++) {
            tenant.post("/users?effectiveAt=2902-01-01", "{'username': 'joiner%s'}", i)
                    .expect(202);
        }
        tenant.post("/users?effectiveAt=2903-01-01", "{'username': 'ada'}").expect(202);
        tenant.post("/users/countess/enable?effectiveAt=2903-01-01").expect(202);
        tenant.put("/roles/Approver/users/joiner0?effectiveAt=2903-01-01").expect(202);
        tenant.delete("/users/joiner1?effectiveAt=2903-01-01").expect(202);

        assertThat(tenant.get("/scheduled-changes?asOf=2904-01-01&limit=1000").each("status"))
                .hasSize(StoredSchedule.AT_A_TIME + 6)
                .containsOnly("applied");
        assertThat(tenant.get("/users?asOf=2904-01-01&limit=1000").each("username"))
                .hasSize(StoredSchedule.AT_A_TIME + 1)
                .containsOnlyOnce("ada", "countess", "joiner0")
                .doesNotContain("joiner1");
        assertThat(tenant.get("/roles/Approver/holders?asOf=2904-01-01").each("username"))
                .containsExactly("countess", "joiner0");
        assertThat(tenant.get("/users").each("username")).containsExactly("ada");
    }

    @Test
    void theLimitOnBytesCountsWhatEarlierStepsHaveWritten() {
        for (int day = 1; day <= 4; day++) {
            String name = "large" + day;
            String creation = Batches.command(
                    "POST",
                    "/users",
                    "{'username': '%s', 'addresses': %s}".formatted(name, Large.addresses(100, 4000, "a")));
            tenant.post(
                            "/changes?effectiveAt=2901-01-0" + day,
                            Batches.of(
                                    15, i -> i == 0 ? creation : Batches.command("POST", "/users/" + name + "/enable")))
                    .expect(202);
        }

        tenant.get("/roles?asOf=2901-01-03").expect(200);
        tenant.get("/roles?asOf=2901-01-04").expect(422, "forecast.too-large");
    }

    @Test
    void aLargeTwinHasItsTablesIndexesAndGoesWithItsForecast() {
        tenant.post(
                        "/changes?effectiveAt=2901-01-01",
                        Batches.of(100, i -> Batches.command("POST", "/users", "{'username': 'joiner" + i + "'}")))
                .expect(202);

        List<String> ofTwin = node.part(Forecaster.class).forecast(id(), forecast -> {
            forecast.runAheadAndFlush(Instant.parse("2902-01-01T00:00:00Z"));
            return indexesOf("user_version_ahead");
        });

        assertThat(ofTwin).isNotEmpty().containsExactlyInAnyOrderElementsOf(indexesOf("user_version"));
        assertThat(indexesOf("user_version_ahead")).isEmpty();
    }

    private List<String> indexesOf(String table) {
        return node.sql("SELECT substring(indexdef FROM ' USING .*') FROM pg_indexes WHERE tablename = ?")
                .param(table)
                .query(String.class)
                .list();
    }

    private static long requestsInTheQueue() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(Api.class, TenantWriter.class, CompletableFuture.class)
                        .allMatch(type -> Stream.of(stack)
                                .anyMatch(frame -> frame.getClassName().equals(type.getName()))))
                .count();
    }

    private TenantId id() {
        return new TenantId(UUID.fromString(tenant.tenantId()));
    }
}
