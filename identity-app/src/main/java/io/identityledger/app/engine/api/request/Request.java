package io.identityledger.app.engine.api.request;

import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.domain.id.TenantId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asked for, through any door.
 *
 * @param path decoded segments
 */
public record Request(
        String method,
        List<String> path,
        Map<String, String> query,
        Headers headers,
        Body body,
        Caller caller,
        Origin origin) {
    @FunctionalInterface
    public interface Headers {
        Headers NONE = name -> null;

        @Nullable
        String get(String name);
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    /** Whether the caller would have this rather than JSON. */
    public boolean accepts(String mediaType) {
        String header = headers.get("Accept");
        return header != null && !header.equals("*/*") && Accept.of(header).prefersToJson(mediaType);
    }

    /** The tenant's id or name, if the path has one. */
    public Optional<String> tenant() {
        return path.size() > 2 && path.get(1).equals("tenants") ? Optional.of(path.get(2)) : Optional.empty();
    }

    public Request in(TenantId tenant) {
        List<String> other = new ArrayList<>(path);
        other.set(2, tenant.value().toString());
        return new Request(method, other, query, headers, body, caller, origin);
    }

    public Request with(Map<String, String> otherQuery) {
        return new Request(method, path, otherQuery, headers, body, caller, origin);
    }
}
