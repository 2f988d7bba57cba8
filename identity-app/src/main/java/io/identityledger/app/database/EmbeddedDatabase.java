package io.identityledger.app.database;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.settings.CannotStart;
import io.identityledger.app.settings.PrivateFiles;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * PostgreSQL run by this process, under {@code DATA/postgres}. The library behind it is made for tests, so its
 * defaults are reversed here: commits are flushed, a password is required, and the data outlives the process.
 */
public final class EmbeddedDatabase implements Database {

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final int ANY_PORT = 0;

    private final FileChannel lock;
    private final Path cluster;
    private final String password;
    private final int port;
    private EmbeddedPostgres server;

    private EmbeddedDatabase(FileChannel lock, Path cluster, String password) throws IOException {
        this.lock = lock;
        this.cluster = cluster;
        this.password = password;
        this.server = server(cluster, password, ANY_PORT);
        this.port = server.getPort();
    }

    public static EmbeddedDatabase start(Path data) {
        Path home = data.toAbsolutePath().normalize().resolve("postgres");
        try {
            FileChannel lock = lock(PrivateFiles.directory(home), data);
            try {
                String password = PrivateFiles.secret(home.resolve("password"));
                Path cluster = home.resolve("cluster");
                if (!Files.exists(cluster)) {
                    create(home, cluster, password);
                }
                stopOrphan(cluster);
                return new EmbeddedDatabase(lock, cluster, password);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException | IllegalStateException e) {
            throw new CannotStart(
                    "Embedded PostgreSQL cannot start in " + home + " (see server.log there): " + e.getMessage(), e);
        }
    }

    private static FileChannel lock(Path home, Path data) throws IOException {
        FileChannel channel =
                FileChannel.open(home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        String taken = "The data directory " + data + " is in use by another running service";
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException e) {
            throw new CannotStart(taken, e);
        }
        channel.close();
        throw new CannotStart(taken);
    }

    /** Initialises beside the final place, so a crash half-way is never mistaken for a cluster. */
    private static void create(Path home, Path cluster, String password) throws IOException {
        Path draft = home.resolve("cluster.new");
        stopOrphan(draft);
        FileSystemUtils.deleteRecursively(draft);
        server(draft, password, ANY_PORT).close();
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A killed service leaves its server running. We hold the directory's lock, so that server has no other user. */
    private static void stopOrphan(Path cluster) throws IOException {
        if (!Files.exists(cluster)) {
            return;
        }
        String directory = cluster.toRealPath().toString();
        Optional<ProcessHandle> orphan = recordedProcess(cluster).filter(process -> serves(process, directory));
        orphan.ifPresent(ProcessHandle::destroy);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (orphan.isPresent() && serves(orphan.get(), directory)) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("The server left by an earlier run, process "
                        + orphan.get().pid() + ", does not stop");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    private static Optional<ProcessHandle> recordedProcess(Path cluster) throws IOException {
        try (Stream<String> lines = Files.lines(cluster.resolve("postmaster.pid"))) {
            return lines.limit(1)
                    .filter(line -> line.matches("\\d+"))
                    .findAny()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    /** After a reboot the recorded process id can belong to anything. */
    private static boolean serves(ProcessHandle process, String directory) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains("postgres -D " + directory + " "))
                .isPresent();
    }

    private static EmbeddedPostgres server(Path cluster, String password, int port) throws IOException {
        Path home = requireNonNull(cluster.getParent());
        ProcessBuilder.Redirect log =
                ProcessBuilder.Redirect.appendTo(home.resolve("server.log").toFile());
        return EmbeddedPostgres.builder()
                .setDataDirectory(home.toRealPath().resolve(cluster.getFileName()))
                .setOverrideWorkingDirectory(home.resolve("binaries").toFile())
                .setPort(port)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(PATIENCE)
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                // The builder passes "locale" settings to initdb as options, which is its only way in.
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", home.resolve("password").toString())
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("shared_buffers", "256MB")
                // The detail of an error can quote a row, and so a personal value.
                .setServerConfig("log_error_verbosity", "terse")
                .start();
    }

    @Override
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    @Override
    public String user() {
        return "postgres";
    }

    @Override
    public String password() {
        return password;
    }

    @Override
    public synchronized void revive() throws IOException {
        if (lock.isOpen() && recordedProcess(cluster).isEmpty()) {
            LOG.warn("Embedded PostgreSQL has stopped, and is being started again; its server.log may say why");
            server.close();
            server = server(cluster, password, port);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            server.close();
        }
    }
}
