package io.identityledger.example;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Follows both feeds by long polling, and serves the team list. */
public final class TeamList {
    private static final JsonMapper JSON = JsonMapper.shared();

    private final HttpClient http = HttpClient.newHttpClient();
    private final String tenant;
    private final Path file;
    private final Teams teams;

    private TeamList(String tenant, Path file) {
        this.tenant = tenant;
        this.file = file;
        this.teams = Files.exists(file) ? JSON.readValue(file, Teams.class) : Teams.empty();
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3 || System.getenv("IDENTITY_TOKEN") == null) {
            System.err.println("Usage: IDENTITY_TOKEN=... team-list TENANT_URL STATE_FILE PORT");
            System.exit(2);
        }
        TeamList service = new TeamList(arguments[0], Path.of(arguments[1]));
        HttpServer server = HttpServer.create(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[2])), 0);
        server.createContext("/", exchange -> {
            byte[] list = service.list();
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, list.length);
            exchange.getResponseBody().write(list);
            exchange.close();
        });
        server.start();
        List.of("events", "access-events").forEach(feed -> new Thread(() -> service.follow(feed)).start());
        System.out.println("The team list is ready at http://127.0.0.1:"
                + server.getAddress().getPort());
    }

    private void follow(String feed) {
        while (true) {
            try {
                HttpResponse<String> page = http.send(request(feed), HttpResponse.BodyHandlers.ofString());
                if (page.statusCode() == 410) {
                    System.err.println("The tenant has another history now. Delete " + file + " and start again.");
                    System.exit(1);
                }
                if (page.statusCode() != 200) {
                    throw new IOException("The feed answered " + page.statusCode());
                }
                take(feed, JSON.readTree(page.body()));
            } catch (IOException e) {
                System.err.println("Will retry: " + e);
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private synchronized HttpRequest request(String feed) {
        String cursor = teams.cursors().get(feed);
        return HttpRequest.newBuilder(
                        URI.create(tenant + "/" + feed + "?wait=30" + (cursor == null ? "" : "&after=" + cursor)))
                .header("Authorization", "Bearer " + System.getenv("IDENTITY_TOKEN"))
                .timeout(Duration.ofSeconds(45))
                .build();
    }

    private synchronized void take(String feed, JsonNode page) throws IOException {
        page.path("items").forEach(teams::apply);
        teams.cursors().put(feed, page.path("next").asString());
        Path draft = Files.write(
                Path.of(file + ".new"),
                JSON.writeValueAsBytes(teams),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private synchronized byte[] list() {
        return JSON.writeValueAsBytes(teams.byName());
    }
}
