package io.identityledger.app.login.oauth;

import io.identityledger.app.platform.concurrent.SharedQuery;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Replaces a refresh token by its successor, in one statement. Requests that arrive together share it, and its flush to disk. */
@Component
final class TokenRotation {
    private static final Duration RETRY_WINDOW = Duration.ofSeconds(10);

    private static final String ROTATE = """
            UPDATE token_family f SET last_used_at = :now,
                unused = (array_prepend(r.next, array_remove(unused, r.given)))[1 : 32],
                used = CASE WHEN r.given = ANY (unused) THEN (array_prepend(r.given, used))[1 : 16] ELSE used END,
                used_at = CASE WHEN r.given = ANY (unused) THEN (array_prepend(:now::timestamptz, used_at))[1 : 16] ELSE used_at END
            FROM unnest(:families::uuid[], :given::text[], :next::text[]) AS r (family, given, next)
            WHERE f.id = ANY (ARRAY(SELECT id FROM token_family WHERE id = ANY (:families::uuid[]) FOR NO KEY UPDATE %s))
              AND f.id = r.family AND (r.given = ANY (unused) OR used_at[array_position(used, r.given)] > :tolerated)
            RETURNING r.next
            """;

    /** It waits for no lock, so that it cannot deadlock, and one request cannot hold up the others. */
    private static final String TOGETHER = ROTATE.formatted("SKIP LOCKED");

    private static final String ALONE = ROTATE.formatted("");

    private record Rotation(UUID family, String given, String next) {}

    private final SharedQuery<Rotation, Boolean> shared = new SharedQuery<>(all -> rotate(TOGETHER, List.copyOf(all)));
    private final JdbcClient jdbc;
    private final Clock clock;

    TokenRotation(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /**
     * Returns false if the token was used too long ago. A retry gets a successor of its own and leaves the first one good,
     * since either may be the one that its application keeps.
     */
    boolean rotate(Token given, Token next) {
        Rotation rotation = new Rotation(
                GrantToken.family(given), given.digest().value(), next.digest().value());
        // The shared statement passes over a family that is locked, and over all but one rotation of the same family.
        return shared.get(rotation).isPresent()
                || !rotate(ALONE, List.of(rotation)).isEmpty();
    }

    /** Returns those that were made. */
    private Map<Rotation, Boolean> rotate(String sql, List<Rotation> rotations) {
        Instant now = clock.instant();
        Set<String> stored = jdbc.sql(sql)
                .param(
                        "families",
                        Literals.of(rotations.stream().map(Rotation::family).toList()))
                .param(
                        "given",
                        Literals.of(rotations.stream().map(Rotation::given).toList()))
                .param(
                        "next",
                        Literals.of(rotations.stream().map(Rotation::next).toList()))
                .param("now", Times.bind(now))
                .param("tolerated", Times.bind(now.minus(RETRY_WINDOW)))
                .query((row, index) -> row.getString("next"))
                .set();
        return rotations.stream()
                .filter(rotation -> stored.contains(rotation.next))
                .collect(Collectors.toMap(rotation -> rotation, rotation -> true));
    }
}
