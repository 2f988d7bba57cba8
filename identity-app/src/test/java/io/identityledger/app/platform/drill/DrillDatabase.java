package io.identityledger.app.platform.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.testing.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/** A primary and its synchronous standby behind one URL, and what a failover manager would do with them. */
final class DrillDatabase implements AutoCloseable {
    private static final String REPLICATION = """
            synchronous_standby_names = 'standby'
            wal_keep_size = 128MB
            wal_retrieve_retry_interval = 100ms
            recovery_init_sync_method = %s
            """.formatted(OS.LINUX.isCurrentOs() ? "syncfs" : "fsync");

    private final String url;
    private DrillServer primary;
    private DrillServer standby;

    DrillDatabase(Path data) throws IOException {
        primary = new DrillServer(data.resolve("first"));
        standby = new DrillServer(data.resolve("second"));
        url = "jdbc:postgresql://127.0.0.1:" + primary.wire.port() + ",127.0.0.1:" + standby.wire.port() + "/postgres";
    }

    void start() throws IOException, SQLException {
        primary.start();
        primary.configure(REPLICATION);
        standby.startAsStandbyOf(primary);
    }

    Map<String, String> settings() {
        return Map.of(
                "IDENTITY_DB_URL",
                url,
                "IDENTITY_DB_USER",
                primary.user(),
                "IDENTITY_DB_PASSWORD",
                primary.password(),
                "IDENTITY_DB_TIMEOUT_SECONDS",
                System.getProperty("drill.timeout", "3"),
                "IDENTITY_OPERATOR_TOKEN",
                Node.OPERATOR_TOKEN);
    }

    DrillServer primary() {
        return primary;
    }

    void promote() {
        assertThat(standby.sql("SELECT pg_promote()").query(Boolean.class).single())
                .isTrue();
        DrillServer former = primary;
        primary = standby;
        standby = former;
    }

    /** Until this is done the new primary has no standby, and its commits wait. */
    void rebuildFormerPrimary() throws IOException, SQLException {
        standby.startAsStandbyOf(primary);
    }

    void awaitSynchronous() {
        await().pollInterval(Duration.ofMillis(50))
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> primary.sql(
                                "SELECT EXISTS (SELECT FROM pg_stat_replication WHERE state = 'streaming' AND sync_state = 'sync')")
                        .query(Boolean.class)
                        .single());
    }

    @Override
    public void close() throws IOException {
        try {
            standby.close();
        } finally {
            primary.close();
        }
    }
}
