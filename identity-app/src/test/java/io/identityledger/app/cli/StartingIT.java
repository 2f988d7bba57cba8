package io.identityledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Jar;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Postgres;
import io.identityledger.app.testing.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each reason not to start is one line and exit status 1. */
class StartingIT {
    @TempDir
    Path home;

    @Test
    void aPortInUseOrALockedDataDirectory() throws IOException {
        try (Jar running = Jar.serving(home, Map.of(), "serve", "--port", "0")) {
            String port = running.url().replaceFirst(".*:", "");

            refuses(Map.of(), "0", "is in use by another running service");
            refuses(Map.of("IDENTITY_DB_URL", Postgres.newDatabase()), port, "Port " + port + " is in use");
        }
    }

    @Test
    void anUnreachableDatabase() throws IOException {
        try (Wire toNowhere = new Wire()) {
            refuses(
                    Map.of("IDENTITY_DB_URL", "jdbc:postgresql://127.0.0.1:" + toNowhere.port() + "/identity"),
                    "0",
                    "Cannot connect to the database");
        }
    }

    @Test
    void aSchemaNewerThanTheProgram() throws IOException {
        String database = Postgres.newDatabase();
        try (Node node = Node.start(database, Map.of())) {
            node.sql(
                            "INSERT INTO flyway_schema_history VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'postgres', now(), 0, true)")
                    .update();
        }

        refuses(Map.of("IDENTITY_DB_URL", database), "0", "schema version 999, which is newer");
    }

    private void refuses(Map<String, String> settings, String port, String saying) throws IOException {
        Jar.Outcome outcome = Jar.run(home, settings, "serve", "--port", port);

        assertThat(outcome.status()).isEqualTo(1);
        assertThat((outcome.out() + outcome.errors()).lines())
                .singleElement()
                .asString()
                .startsWith("identity: ")
                .contains(saying);
    }
}
