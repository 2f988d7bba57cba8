package io.identityledger.app.command;

import io.identityledger.app.caller.Actor;
import io.identityledger.app.crypto.Digests;
import io.identityledger.app.json.Json;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.Column;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Lookup;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.sql.Times;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The outcomes of commands that came with an idempotency key. They commit with the change they report. */
public final class Replies {

    private static final Duration KEPT = Duration.ofHours(24);

    /** Names a request by digests alone, since callers put all sorts of things in their keys. */
    public record Key(String digest, String fingerprint) {

        public static Key of(Actor caller, String key, String request) {
            String scoped = Json.write(caller) + key;
            return new Key(Digests.of(scoped), Digests.of(scoped + "\n" + request));
        }
    }

    private record Stored(Key key, String outcome) {}

    private final JdbcClient jdbc;
    private final TenantId tenant;
    private final Clock clock;
    private final Lookup<String, Optional<Stored>> stored = new Lookup<>(this::load, Optional::empty);
    private final Map<String, Stored> unwritten = new LinkedHashMap<>();

    Replies(JdbcClient jdbc, TenantId tenant, Clock clock) {
        this.jdbc = jdbc;
        this.tenant = tenant;
        this.clock = clock;
    }

    public void expect(Key key) {
        stored.expect(key.digest);
    }

    /** The first outcome, if this request has succeeded before. */
    public Optional<String> find(Key key) {
        Optional<Stored> found = Optional.ofNullable(unwritten.get(key.digest)).or(() -> stored.get(key.digest));
        if (found.isPresent() && !found.get().key.equals(key)) {
            throw Refusal.Kind.INVALID.at(
                    "Idempotency-Key", "idempotency.key-reused", "This key was used for a different request");
        }
        return found.map(Stored::outcome);
    }

    public void keep(Key key, String outcome) {
        unwritten.put(key.digest, new Stored(key, outcome));
    }

    void flush(Statements statements) {
        Instant expiry = clock.instant().plus(KEPT);
        statements.withRows(
                """
                INSERT INTO reply (tenant_id, key, fingerprint, outcome, expires_at) %s
                ON CONFLICT (tenant_id, key) DO UPDATE
                SET fingerprint = excluded.fingerprint, outcome = excluded.outcome, expires_at = excluded.expires_at
                """,
                List.of(
                        Column.of("tenant_id", "uuid", reply -> tenant),
                        Column.of("key", "text", reply -> reply.key.digest),
                        Column.of("fingerprint", "text", reply -> reply.key.fingerprint),
                        Column.of("outcome", "text", Stored::outcome),
                        Column.of("expires_at", "timestamptz", reply -> expiry)),
                unwritten.values());
        unwritten.clear();
        stored.clear();
    }

    private Map<String, Optional<Stored>> load(Set<String> digests) {
        String sql = """
                SELECT r.* FROM unnest(?::text[]) AS wanted (key), LATERAL (
                    SELECT * FROM reply WHERE tenant_id = ? AND key = wanted.key OFFSET 0) r
                WHERE r.expires_at > ?
                """;
        return jdbc
                .sql(sql)
                .params(Literals.of(digests), tenant.value(), Times.bind(clock.instant()))
                .query((row, index) -> new Stored(
                        new Key(row.getString("key"), row.getString("fingerprint")), row.getString("outcome")))
                .list()
                .stream()
                .collect(Collectors.toMap(reply -> reply.key.digest, Optional::of));
    }
}
