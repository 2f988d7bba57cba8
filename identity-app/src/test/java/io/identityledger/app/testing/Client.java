package io.identityledger.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A real HTTP client. In the JSON that it is given, single quotes stand for double ones. */
public record Client(String base, Map<String, String> headers) {
    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static String escaped(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    public Client under(String path) {
        return new Client(base + path, headers);
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(base, more);
    }

    public Client as(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Client anonymous() {
        return new Client(base, Map.of());
    }

    /** The last segment of the base, for a client that is under a tenant. */
    public String tenantId() {
        return base.substring(base.lastIndexOf('/') + 1);
    }

    public long revision() {
        return get("").expect(200).revision();
    }

    public Reply get(String path) {
        return send("GET", path, new byte[0]);
    }

    public Reply delete(String path) {
        return send("DELETE", path, new byte[0]);
    }

    public Reply post(String path) {
        return post(path, "");
    }

    public Reply post(String path, String json, Object... values) {
        return send("POST", path, json(json, values));
    }

    public Reply put(String path) {
        return put(path, "");
    }

    public Reply put(String path, String json, Object... values) {
        return send("PUT", path, json(json, values));
    }

    public Reply patch(String path, String json, Object... values) {
        return send("PATCH", path, json(json, values));
    }

    /** Registers a user and returns their id. */
    public String user(String username) {
        return post("/users", "{'username': '%s'}", username).expect(201).id();
    }

    public String group(String name) {
        return post("/groups", "{'name': '%s'}", name).expect(201).id();
    }

    public String role(String name) {
        return post("/roles", "{'name': '%s'}", name).expect(201).id();
    }

    /** The items of every page. */
    public List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        String page = path;
        while (true) {
            Reply reply = get(page).expect(200);
            items.addAll(reply.items());
            if (reply.at("/next").isNull()) {
                return items;
            }
            page = path + (path.contains("?") ? "&" : "?") + "cursor=" + reply.text("/next");
        }
    }

    public Reply send(String method, String path, byte[] body) {
        try {
            return new Reply(HTTP.send(request(method, path, body), HttpResponse.BodyHandlers.ofString(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public HttpRequest request(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        return request.build();
    }

    public static byte[] json(String json, Object... values) {
        String quoted = json.replace('\'', '"');
        return (values.length == 0 ? quoted : String.format(Locale.ROOT, quoted, values)).getBytes(UTF_8);
    }
}
