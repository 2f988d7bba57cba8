package io.identityledger.app.login.oauth;

import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.session.StoredClientSession;
import io.identityledger.app.platform.concurrent.SharedQuery;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.projections.sql.Literals;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Reads all that is stored about a token that has come back. Nothing of it is cached, since none of it is in the log. Instead,
 * requests that arrive together share a query.
 */
@Component
final class TokenLookup {
    private static final String FAMILIES = """
            SELECT place, f.*, c.*, h.*
            FROM unnest(?::uuid[], ?::text[], ?::timestamptz[]) WITH ORDINALITY AS wanted (family, token, at, place)
            JOIN LATERAL (
                SELECT id, client_session, scope, authenticated_at, methods, code, redirect_uri, code_challenge, nonce, redeemed, offline
                FROM token_family WHERE id = wanted.family AND expires_at > wanted.at LIMIT 1) f ON true
            LEFT JOIN LATERAL (%s LIMIT 1) c ON true
            LEFT JOIN LATERAL (
                SELECT revision, effective_at, hash, setup_hash, next_due, rebuilds FROM head WHERE tenant_id = c.tenant_id LIMIT 1) h ON true
            WHERE (SELECT true FROM revoked_token WHERE id = wanted.token) IS NULL
            """.formatted(StoredClientSession.select("f.client_session", "wanted.at"));

    private record Wanted(UUID family, String accessToken, Instant at) {}

    /** @param head of the family's tenant, in the same snapshot. Empty if its session has been signed out. */
    record Found(TokenFamily family, Optional<Head> head) {
        static Found read(ResultSet row) throws SQLException {
            TokenFamily family = TokenFamily.read(row);
            return new Found(family, family.storedSession().isEmpty() ? Optional.empty() : Optional.of(Head.read(row)));
        }
    }

    private final SharedQuery<Wanted, Found> families = new SharedQuery<>(this::families);
    private final SharedQuery<String, String> revoked = new SharedQuery<>(this::revoked);
    private final JdbcClient jdbc;

    TokenLookup(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The family of a code or a refresh token, unless it has ended. */
    Optional<TokenFamily> family(DirectoryView view, Token token) {
        return families.get(new Wanted(GrantToken.family(token), "", view.instant()))
                .map(Found::family);
    }

    /** Empty too if this one access token has been revoked. */
    Optional<Found> family(UUID family, String accessTokenId, Instant at) {
        return families.get(new Wanted(family, accessTokenId, at));
    }

    boolean isRevoked(String accessTokenId) {
        return revoked.get(accessTokenId).isPresent();
    }

    private Map<Wanted, Found> families(Set<Wanted> keys) {
        List<Wanted> wanted = List.copyOf(keys);
        Map<Wanted, Found> found = new HashMap<>();
        jdbc.sql(FAMILIES)
                .params(Stream.<Function<Wanted, Object>>of(Wanted::family, Wanted::accessToken, Wanted::at)
                        .map(column -> Literals.of(wanted.stream().map(column).toList()))
                        .toList())
                .query(row -> {
                    found.put(wanted.get(row.getInt("place") - 1), Found.read(row));
                });
        return found;
    }

    private Map<String, String> revoked(Set<String> ids) {
        return jdbc
                .sql("SELECT id FROM revoked_token WHERE id = ANY (?::text[])")
                .param(Literals.of(ids))
                .query((row, index) -> row.getString("id"))
                .list()
                .stream()
                .collect(Collectors.toMap(id -> id, id -> id));
    }
}
