package io.identityledger.app.platform.database;

import io.identityledger.app.platform.capacity.HeavyWork;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.projections.version.VersionStore;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    Database database(Settings settings) {
        return Database.open(settings);
    }

    /** Spring Boot's would come with a search of every bean for {@code @Transactional}, which slows the start. */
    @Bean
    TransactionTemplate transactions(PlatformTransactionManager manager) {
        return new TransactionTemplate(manager);
    }

    @Bean
    ConnectionPool connectionPool(Database database, Settings settings, Timeouts timeouts) {
        return new ConnectionPool(database, settings, timeouts);
    }

    @Bean
    DataSource dataSource(ConnectionPool pool) {
        return pool.dataSource();
    }

    /** Under this name it takes the place of Spring's own, which would wait as long as any request. */
    @Bean
    Heartbeat dbHealthIndicator(Database database, ConnectionPool pool, Timeouts timeouts) {
        return new Heartbeat(database, pool, timeouts);
    }

    @Bean
    VersionStore versionStore(JdbcClient jdbc, HeavyWork heavyWork) {
        return new VersionStore(jdbc, Json.CODEC, heavyWork);
    }
}
