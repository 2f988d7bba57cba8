package io.identityledger.app.database;

import io.identityledger.app.settings.CannotStart;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Brings the schema up to date, after refusing a database that this release would mistreat. */
@Component
final class Migrations implements FlywayMigrationStrategy {
    private static final int OLDEST_SERVER = 15;

    @Override
    public void migrate(Flyway flyway) {
        JdbcClient jdbc = JdbcClient.create(flyway.getConfiguration().getDataSource());
        if (!jdbc.sql(
                        "SELECT current_setting('server_version_num')::int >= ? AND current_setting('server_encoding') = 'UTF8'")
                .param(OLDEST_SERVER * 10_000)
                .query(Boolean.class)
                .single()) {
            throw new CannotStart(
                    "The database must be PostgreSQL " + OLDEST_SERVER + " or newer, with the encoding UTF8");
        }
        try {
            Arrays.stream(flyway.info().all())
                    .filter(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS)
                    .findAny()
                    .ifPresent(newer -> {
                        throw new CannotStart("The database has schema version " + newer.getVersion()
                                + ", which is newer than this program; run the newer release");
                    });
            flyway.migrate();
        } catch (FlywayException e) {
            throw new CannotStart(
                    "The database's schema cannot be set up: "
                            + String.valueOf(NestedExceptionUtils.getMostSpecificCause(e)
                                            .getMessage())
                                    .strip(),
                    e);
        }
    }
}
