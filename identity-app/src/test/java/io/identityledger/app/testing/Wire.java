package io.identityledger.app.testing;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A loopback port that forwards to another, and can be cut. */
public final class Wire implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final Set<Socket> silenced = ConcurrentHashMap.newKeySet();
    private volatile int target;
    private volatile boolean answering = true;

    public Wire() throws IOException {
        daemon(() -> {
            while (!entrance.isClosed()) {
                quietly(() -> join(entrance.accept()));
            }
        });
    }

    /** Forwards to the server of a JDBC URL, and returns the URL that leads there through this. */
    public String leadingTo(String database) {
        connectTo(URI.create(database.substring("jdbc:".length())).getPort());
        return database.replace("localhost:" + target, "127.0.0.1:" + port());
    }

    public int port() {
        return entrance.getLocalPort();
    }

    public void connectTo(int port) {
        target = port;
    }

    /** Drops every connection, and with {@code connectTo(0)} new ones too. */
    public void cut() {
        sockets.forEach(socket -> quietly(socket));
    }

    /** Lets the open connections pass nothing more, not even their end. New ones work. */
    public void silence() {
        silenced.addAll(sockets);
    }

    /** Like {@link #silence}, but new connections too are accepted and never answered, until {@link #mend}. */
    public synchronized void silenceAll() {
        answering = false;
        silence();
    }

    /** Drops every connection, as a host does that comes back. New ones work. */
    public synchronized void mend() {
        cut();
        sockets.clear();
        answering = true;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
    }

    private synchronized void join(Socket in) throws IOException {
        if (!answering) {
            sockets.add(in);
            return;
        }
        try {
            Socket out = new Socket(InetAddress.getLoopbackAddress(), target);
            pump(in, out);
            pump(out, in);
        } catch (IOException nowhereToGo) {
            in.close();
        }
    }

    private void pump(Socket from, Socket to) throws IOException {
        from.setTcpNoDelay(true);
        sockets.add(from);
        daemon(() -> {
            quietly(() -> {
                byte[] buffer = new byte[8192];
                for (int read = from.getInputStream().read(buffer);
                        read >= 0 && !silenced.contains(from);
                        read = from.getInputStream().read(buffer)) {
                    to.getOutputStream().write(buffer, 0, read);
                }
            });
            if (!silenced.contains(from)) {
                quietly(to);
                sockets.remove(from);
            }
        });
    }

    private static void quietly(Closeable action) {
        try {
            action.close();
        } catch (IOException expected) {
            // Broken connections are what this class is for.
        }
    }

    private static void daemon(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
    }
}
