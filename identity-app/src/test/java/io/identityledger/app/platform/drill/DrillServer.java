package io.identityledger.app.platform.drill;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.identityledger.app.platform.database.EmbeddedDatabase;
import io.identityledger.app.platform.settings.PrivateFiles;
import io.identityledger.app.testing.Wire;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/** One durable PostgreSQL server. Nodes and its standby reach it through a wire that can be cut. */
final class DrillServer implements AutoCloseable {
    /** What a running server keeps for itself, and its write-ahead log, which a standby streams. */
    private static final Pattern NOT_COPIED =
            Pattern.compile("postmaster\\..*|epg-lock|pg_wal/.*|.*pg_internal\\.init.*|.*pgsql_tmp.*");

    final Wire wire = new Wire();

    private final Path data;
    private final Path cluster;
    private EmbeddedDatabase server;

    DrillServer(Path data) throws IOException {
        this.data = data;
        this.cluster = data.resolve("postgres/cluster");
    }

    void start() {
        server = EmbeddedDatabase.start(data);
        wire.connectTo(URI.create(server.url().substring("jdbc:".length())).getPort());
    }

    void restart() throws IOException {
        server.close();
        start();
    }

    private void stop() throws IOException {
        wire.connectTo(0);
        if (server != null) {
            server.close();
            server = null;
        }
    }

    String user() {
        return server.user();
    }

    String password() {
        return server.password();
    }

    /** Not through the wire. */
    JdbcClient.StatementSpec sql(String sql) {
        return JdbcClient.create(new DriverManagerDataSource(server.url(), user(), password()))
                .sql(sql);
    }

    /** When one of its processes is killed, PostgreSQL aborts all the others and recovers from its write-ahead log. */
    void crash() throws IOException {
        ProcessHandle oldest = postmaster()
                .children()
                .min(Comparator.comparing(child -> child.info().startInstant().orElse(Instant.MAX)))
                .orElseThrow();
        assertThat(oldest.destroyForcibly()).isTrue();
    }

    void kill() throws IOException {
        ProcessHandle postmaster = postmaster();
        List<ProcessHandle> processes =
                Stream.concat(Stream.of(postmaster), postmaster.children()).toList();
        processes.forEach(ProcessHandle::destroyForcibly);
        // One that is dead but not reaped counts as alive, and has no command.
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> processes.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
        Files.delete(cluster.resolve("postmaster.pid"));
        stop();
    }

    /** Replaces its data with a base backup, by PostgreSQL's low-level API, since the binaries lack pg_basebackup. */
    void startAsStandbyOf(DrillServer primary) throws IOException, SQLException {
        // The directory itself stays: its inode is how the next server finds and frees a killed one's shared memory.
        try (Stream<Path> entries = Files.list(PrivateFiles.directory(cluster))) {
            for (Path entry : entries.toList()) {
                FileSystemUtils.deleteRecursively(entry);
            }
        }
        Files.copy(primary.cluster.resolveSibling("password"), cluster.resolveSibling("password"), REPLACE_EXISTING);
        try (Connection session =
                DriverManager.getConnection(primary.server.url(), primary.user(), primary.password())) {
            JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(session, true));
            jdbc.sql("SELECT pg_backup_start('drill', fast => true)").query().singleRow();
            copy(primary.cluster, Path.of(""));
            Files.writeString(
                    cluster.resolve("backup_label"),
                    jdbc.sql("SELECT labelfile FROM pg_backup_stop(wait_for_archive => false)")
                            .query(String.class)
                            .single());
        }
        Files.writeString(
                cluster.resolve("postgresql.auto.conf"),
                "primary_conninfo = 'host=127.0.0.1 port=" + primary.wire.port() + " user=" + primary.user()
                        + " password=" + primary.password() + " application_name=standby'\n");
        Files.createFile(cluster.resolve("standby.signal"));
        start();
    }

    /** Its standbys inherit the settings. */
    void configure(String settings) throws IOException {
        Files.writeString(cluster.resolve("postgresql.conf"), settings, APPEND);
        sql("SELECT pg_reload_conf()").query().singleRow();
    }

    @Override
    public void close() throws IOException {
        wire.close();
        stop();
    }

    private void copy(Path from, Path entry) throws IOException {
        Path source = from.resolve(entry);
        try {
            if (Files.isDirectory(source)) {
                Files.createDirectories(cluster.resolve(entry));
                try (Stream<Path> children = Files.list(source)) {
                    for (Path child : children.map(from::relativize).toList()) {
                        // Only the histories tell which timeline the backup is on.
                        if (child.toString().endsWith(".history")
                                || !NOT_COPIED.matcher(child.toString()).matches()) {
                            copy(from, child);
                        }
                    }
                }
            } else {
                Files.copy(source, cluster.resolve(entry));
            }
        } catch (NoSuchFileException removedMeanwhile) {
            // The write-ahead log accounts for it.
        }
    }

    private ProcessHandle postmaster() throws IOException {
        return ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(cluster.resolve("postmaster.pid")).get(0)))
                .orElseThrow();
    }
}
