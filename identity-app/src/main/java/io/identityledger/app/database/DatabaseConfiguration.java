package io.identityledger.app.database;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import io.identityledger.app.json.Json;
import io.identityledger.app.settings.CannotStart;
import io.identityledger.app.settings.Settings;
import io.identityledger.projections.version.VersionStore;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {

    /**
     * Every query is a short walk over indexes, written so that one plan suits all its parameters. Planning it anew or
     * compiling it would cost more than running it. The timeouts keep a frozen node from holding a tenant's lock for
     * good.
     */
    private static final String SESSION = """
            SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off;
            SET lock_timeout = '10s'; SET idle_in_transaction_session_timeout = '60s'; SET random_page_cost = 1.1;
            SET default_transaction_isolation = 'read committed'
            """;

    @Bean
    Database database(Settings settings) {
        return Database.open(settings);
    }

    @Bean
    DataSource dataSource(Database database, Settings settings) {
        HikariConfig pool = new HikariConfig();
        pool.setPoolName("identity");
        pool.setJdbcUrl(database.url());
        pool.setUsername(database.user());
        pool.setPassword(database.password());
        pool.setMaximumPoolSize(settings.connections());
        pool.setMinimumIdle(Math.min(6, settings.connections()));
        pool.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        pool.setConnectionInitSql(SESSION);
        pool.addDataSourceProperty("ApplicationName", "identity-ledger");
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        // Server messages can quote values, and exceptions end up in the log.
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        try {
            return new HikariDataSource(pool);
        } catch (HikariPool.PoolInitializationException e) {
            throw new CannotStart(
                    "Cannot connect to the database: "
                            + requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
    }

    @Bean
    VersionStore versionStore(JdbcClient jdbc) {
        return new VersionStore(jdbc, Json.CODEC);
    }
}
