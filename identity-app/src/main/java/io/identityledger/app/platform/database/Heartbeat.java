package io.identityledger.app.platform.database;

import static java.util.Objects.requireNonNull;

import io.identityledger.projections.sql.Literals;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Asks the database every second, on a connection of its own, whether it is there and can write. A socket's timeout
 * cannot tell long work from silence, and does not cover a write that blocks. This can, and then gives up the pool's
 * connections too.
 */
final class Heartbeat implements HealthIndicator, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);
    private static final long PROBE_PATIENCE_SECONDS = 3;

    private enum State {
        WRITABLE,
        READ_ONLY,
        AWAY
    }

    private final Connector connector;
    private final ConnectionPool pool;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("heartbeat-"));
    private final Semaphore asked = new Semaphore(1);
    private final AtomicReference<CompletableFuture<State>> nextBeat = new AtomicReference<>(new CompletableFuture<>());

    /** The server processes of connections that were given up. They may still hold a tenant's lock. */
    private final List<String> abandoned = new ArrayList<>();

    private @Nullable Connection connection;
    private State state = State.WRITABLE;

    Heartbeat(Database database, ConnectionPool pool, Timeouts timeouts) {
        this.connector = new Connector(database, timeouts.heartbeat(), "SET jit = off");
        this.pool = pool;
        thread.execute(this::beatUntilClosed);
    }

    /** By a beat that begins after the question, and promptly even if that beat hangs. */
    @Override
    public Health health() {
        CompletableFuture<State> beat = requireNonNull(nextBeat.get()).copy();
        asked.release();
        State found = beat.completeOnTimeout(State.AWAY, PROBE_PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        return (found == State.WRITABLE ? Health.up() : Health.down()).build();
    }

    private void beatUntilClosed() {
        try {
            while (!thread.isShutdown()) {
                if (asked.tryAcquire(1, TimeUnit.SECONDS)) {
                    asked.drainPermits();
                }
                CompletableFuture<State> waiting = requireNonNull(nextBeat.getAndSet(new CompletableFuture<>()));
                State found = beat();
                waiting.complete(found);
                note(found);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            disconnect();
        }
    }

    private State beat() {
        boolean established = connection != null;
        try {
            connection = connection == null ? connector.getConnection() : connection;
            return ask(connection);
        } catch (SQLException failure) {
            if (established && failure.getCause() instanceof SocketTimeoutException) {
                LOG.warn("The database has fallen silent, so all connections to it are made anew");
                abandoned.addAll(pool.abandon());
            }
            disconnect();
            return established ? beat() : State.AWAY;
        }
    }

    private State ask(Connection server) throws SQLException {
        if (!abandoned.isEmpty()) {
            // Ending a commit's wait for the standby would show it to everyone, and a retry would be told it is
            // durable.
            try (PreparedStatement end = server.prepareStatement(
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE " + ConnectionPool.BACKEND
                            + " = ANY (?::text[]) AND wait_event IS DISTINCT FROM 'SyncRep'")) {
                end.setString(1, Literals.of(abandoned));
                abandoned.clear();
                end.execute();
            }
        }
        try (Statement query = server.createStatement();
                ResultSet readOnly = query.executeQuery("SHOW transaction_read_only")) {
            return readOnly.next() && readOnly.getString(1).equals("off") ? State.WRITABLE : State.READ_ONLY;
        }
    }

    private void note(State found) throws InterruptedException {
        if (found != state && (found == State.READ_ONLY || state == State.READ_ONLY)) {
            pool.renew();
        }
        state = found;
        if (found != State.WRITABLE) {
            // The address may lead to a new primary by the next beat, which probes must not hurry on without end.
            disconnect();
            Thread.sleep(100);
        }
    }

    private void disconnect() {
        JdbcUtils.closeConnection(connection);
        connection = null;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
