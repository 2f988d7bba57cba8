package io.identityledger.app.login.apikey;

import io.identityledger.app.engine.api.request.DismissalOptions;
import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.api.response.ShownOnce;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.EntityHandlers;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.domain.apikey.ApiKey;
import io.identityledger.domain.apikey.ApiKeyCommand.IssueApiKey;
import io.identityledger.domain.apikey.ApiKeyCommand.RevokeApiKey;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.ApiKeyId;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.value.Name;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record ApiKeyRoutes() implements Routes {
    static final String PREFIX = "ilk_";
    private static final EntityHandlers<ApiKey, ApiKeyAnswer> RESOURCE =
            new EntityHandlers<>(Tables.API_KEYS, "key", key -> ApiKeyAnswer.of(key, null));

    record NewApiKey(
            Name name, List<Scope> scopes, @Nullable Instant until) {}

    record ApiKeyAnswer(
            ApiKeyId id,
            Name name,
            List<Scope> scopes,
            @Nullable Instant until,
            Instant createdAt,
            @ShownOnce @Nullable String token)
            implements Revalidatable {
        static ApiKeyAnswer of(Version<ApiKey> version, @Nullable String token) {
            ApiKey key = version.state();
            return new ApiKeyAnswer(key.id(), key.name(), key.scopes(), key.until(), version.createdAt(), token);
        }
    }

    @Override
    public List<Route> routes() {
        return Stream.concat(
                        routes(Route.TENANT + "/api-keys", Permission.ADMIN, "this tenant"),
                        routes("/v1/api-keys", Permission.OPERATOR, "all tenants"))
                .toList();
    }

    private static Stream<Route> routes(String keys, Permission permission, String reach) {
        return Stream.of(
                Route.post(keys, permission, "Issue a key for " + reach)
                        .takes(NewApiKey.class, """
{"name": "HR system", "scopes": ["write"]}
""")
                        .answers(201, ApiKeyAnswer.class)
                        .soleCommand(ApiKeyRoutes::issue),
                Route.get(keys, permission, "List the keys for " + reach).list(ApiKeyAnswer.class, RESOURCE::list),
                Route.get(keys + "/{key}", permission, "Read a key for " + reach)
                        .answers(ApiKeyAnswer.class)
                        .query(RESOURCE::read),
                Route.delete(keys + "/{key}", permission, "Revoke a key for " + reach)
                        .with(DismissalOptions.class)
                        .soleCommand(call -> RESOURCE.delete(call, key -> new RevokeApiKey(key.id()))));
    }

    private static CommandStep issue(Call call) {
        NewApiKey key = call.body(NewApiKey.class);
        Token token = Token.issue(PREFIX, call.log(), Ids.next());
        return RESOURCE.showing(issued -> ApiKeyAnswer.of(issued, token.text()))
                .create(
                        call,
                        new IssueApiKey(
                                new ApiKeyId(token.id()), key.name(), key.scopes(), key.until(), token.digest()));
    }
}
