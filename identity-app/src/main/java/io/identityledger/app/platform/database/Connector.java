package io.identityledger.app.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Opens connections outside any pool, with the settings that all of them share. */
final class Connector extends DriverManagerDataSource {
    private static final Pattern SEVERAL_HOSTS = Pattern.compile("(jdbc:postgresql://)([^/?]*,[^/?]*)(.*)");

    /** How long a host may say nothing while there are others to try. */
    private static final Duration HOST_PATIENCE = Duration.ofSeconds(3);

    private final String setUp;
    private final Duration socketTimeout;

    /** One for each host. */
    private final List<String> urls;

    private volatile int lastPrimary;

    /** @param setUp SQL that each connection runs first */
    Connector(Database database, Duration socketTimeout, String setUp) {
        super(database.url());
        this.setUp = setUp;
        this.socketTimeout = socketTimeout;
        this.urls = urlsByHost(database.url());
        setDriverClassName("org.postgresql.Driver");
        setUsername(database.user());
        setPassword(database.password());
        // What the URL says overrides these.
        Properties properties = new Properties();
        properties.setProperty("ApplicationName", "identity-ledger");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty(
                "socketTimeout", String.valueOf(loginSocketTimeout().toSeconds()));
        properties.setProperty("connectTimeout", String.valueOf(HOST_PATIENCE.toSeconds()));
        properties.setProperty("loginTimeout", "10");
        // A standby may lag, and would then answer with access that has ended.
        properties.setProperty("targetServerType", urls.size() > 1 ? "primary" : "any");
        // Server messages can quote values, and exceptions end up in the log.
        properties.setProperty("logServerErrorDetail", "false");
        setConnectionProperties(properties);
    }

    /**
     * The driver could try the hosts itself, but they would share one timeout, of which a silent one leaves the next a
     * millisecond. It would also go back to the silent one every ten seconds.
     */
    @Override
    protected Connection getConnectionFromDriver(Properties properties) throws SQLException {
        int first = lastPrimary;
        List<SQLException> failures = new ArrayList<>();
        for (int tried = 0; tried < urls.size(); tried++) {
            int host = (first + tried) % urls.size();
            try {
                Connection connection = open(urls.get(host), properties);
                lastPrimary = host;
                return connection;
            } catch (SQLException e) {
                failures.add(e);
            }
        }
        // The last primary's reason says more than that the others are standbys.
        failures.stream().skip(1).forEach(failures.get(0)::addSuppressed);
        throw failures.get(0);
    }

    private Connection open(String url, Properties properties) throws SQLException {
        Connection connection = getConnectionFromDriverManager(url, properties);
        try (Statement statement = connection.createStatement()) {
            statement.execute(setUp);
            if (!url.matches(".*[?&]socketTimeout=.*")) {
                connection.setNetworkTimeout(
                        Runnable::run, (int) Math.min(socketTimeout.toMillis(), Integer.MAX_VALUE));
            }
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private Duration loginSocketTimeout() {
        boolean longer = socketTimeout.isZero() || socketTimeout.compareTo(HOST_PATIENCE) > 0;
        return urls.size() > 1 && longer ? HOST_PATIENCE : socketTimeout;
    }

    private static List<String> urlsByHost(String url) {
        Matcher parts = SEVERAL_HOSTS.matcher(url);
        return parts.matches()
                ? Stream.of(parts.group(2).split(",", -1))
                        .map(host -> parts.group(1) + host + parts.group(3))
                        .toList()
                : List.of(url);
    }
}
