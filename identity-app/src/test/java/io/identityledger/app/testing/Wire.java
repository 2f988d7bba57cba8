package io.identityledger.app.testing;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A loopback port that forwards to another, and can be cut. */
public final class Wire implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile int target;

    public Wire() throws IOException {
        daemon(() -> {
            while (!entrance.isClosed()) {
                quietly(() -> join(entrance.accept()));
            }
        });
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

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
    }

    private void join(Socket in) throws IOException {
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
            quietly(() -> from.getInputStream().transferTo(to.getOutputStream()));
            quietly(to);
            sockets.remove(from);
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
