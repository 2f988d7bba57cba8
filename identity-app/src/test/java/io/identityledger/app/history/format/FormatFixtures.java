package io.identityledger.app.history.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.engine.log.chain.EventTypes;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.EveryEvent;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.TotpApp;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes the files of the newest format when it is released: {@code -Dtest=FormatFixtures -Dformat.database=JDBC_URL
 * -Dformat.folder=DIR}, against an empty database, which is then dumped with {@code pg_dump --inserts --no-owner}.
 */
class FormatFixtures {
    private static final List<String> ASKED = List.of(
            "/groups",
            "/roles",
            "/roles/Approver/holders?evidence=true",
            "/roles/Auditor/holders?from=2000-01-01&to=2998-01-01",
            "/users?asOf=2999-01-02",
            "/changes?limit=1000",
            "/scheduled-changes",
            "/events?limit=1000",
            "/access-events",
            "/checkpoint",
            "/clients",
            "/users/grace/provider-links",
            "/users/guarded/factors",
            "/access-requests",
            "/separations",
            "/reviews",
            "/permissions/holders?resource=invoice&action=approve");

    @Test
    void write() throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty("format.folder")));
        try (Node node = Node.start(System.getProperty("format.database"), FormatTwoTest.SETTINGS)) {
            // Far ahead, so that a test's node finds nothing expired before it has set its clock.
            node.clock().jumpTo(Instant.parse("2500-01-01T00:00:00Z"));
            Client tenant = EveryEvent.tenant(node);
            new FormatTwoEvents(node, tenant).record();
            EveryEvent.erasedAndRestored(Node.shared(), node);
            ObjectNode kept = credentials(node, tenant);
            await().during(Duration.ofSeconds(2))
                    .until(() -> tenant.get("/access-events?wait=1&after=now")
                            .items()
                            .isEmpty());
            assertThat(Set.copyOf(node.operator().get("/v1/events?limit=1000").each("type")))
                    .hasSameSizeAs(EventTypes.all());

            ObjectNode answers = kept.put("tenant", tenant.tenantId())
                    .put("now", node.now().toString())
                    .put("cursor", node.operator().get("/v1/events?limit=5").text("/next"))
                    .putObject("answers");
            String report = "/reviews/" + tenant.get("/reviews").text("/items/0/id") + "/report";
            Stream<String> past =
                    LongStream.rangeClosed(1, tenant.revision() / 5).mapToObj(step -> "/users?revision=" + 5 * step);
            Stream.of(past, ASKED.stream(), Stream.of(report))
                    .flatMap(Function.identity())
                    .forEach(path ->
                            answers.set(path, tenant.get(path).expect(200).json()));
            Files.writeString(
                    folder.resolve("export.jsonl"), tenant.get("/export").body());
            Files.writeString(folder.resolve("answers.json"), Json.write(kept) + "\n");
        }
    }

    /** What people and programs hold, and must be able to go on using. */
    private static ObjectNode credentials(Node node, Client tenant) {
        TotpApp totp = TotpApp.enrol(node, new People(tenant).user("guarded"));
        App app = App.register(tenant, "");
        Reply tokens = app.signIn(new Visitor(), "ada.king", "scope", "openid offline_access");
        return Json.object()
                .put(
                        "key",
                        tenant.post("/api-keys", "{'name': 'Kept', 'scopes': ['read']}")
                                .text("/token"))
                .put(
                        "session",
                        new People(tenant).signIn("ada.king", People.PASSWORD).text("/token"))
                .put("totpKey", HexFormat.of().formatHex(totp.key()))
                .put("recoveryCode", totp.recoveryCodes().get(0))
                .put("client", app.id())
                .put("clientSecret", app.secret())
                .put("refreshToken", tokens.text("/refresh_token"))
                .put("idToken", tokens.text("/id_token"));
    }
}
