package io.identityledger.app.login.client;

import io.identityledger.app.engine.api.response.Revalidatable;
import io.identityledger.app.engine.api.response.ShownOnce;
import io.identityledger.domain.client.Client;
import io.identityledger.domain.client.ClientIdentifier;
import io.identityledger.domain.client.ClientSettings;
import io.identityledger.domain.client.RedirectUri;
import io.identityledger.domain.client.SigningAlgorithm;
import io.identityledger.domain.id.ClientId;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.value.HttpUrl;
import io.identityledger.domain.value.Name;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

record ClientAnswer(
        ClientId id,
        ClientIdentifier clientId,
        Client.Type type,
        Name name,
        List<RedirectUri> redirectUris,
        List<RedirectUri> postLogoutRedirectUris,
        @Nullable HttpUrl backchannelLogoutUri,
        boolean requirePkce,
        boolean allowDeviceFlow,
        @Nullable RoleId requiredRole,
        @Nullable UserId serviceUser,
        Name audience,
        int accessTokenSeconds,
        ClientSettings.AccessTokenType accessTokenType,
        SigningAlgorithm signingAlgorithm,
        @Nullable Instant previousSecretUntil,
        Instant createdAt,
        Instant changedAt,
        @ShownOnce @Nullable String secret)
        implements Revalidatable {
    static ClientAnswer of(Version<Client> version, @Nullable String secret) {
        Client client = version.state();
        ClientSettings settings = client.settings();
        return new ClientAnswer(
                client.id(),
                client.clientId(),
                client.type(),
                settings.name(),
                settings.redirectUris(),
                settings.postLogoutRedirectUris(),
                settings.backchannelLogoutUri(),
                settings.requirePkce(),
                settings.allowDeviceFlow(),
                settings.requiredRole(),
                settings.serviceUser(),
                settings.audience(),
                settings.accessTokenSeconds(),
                settings.accessTokenType(),
                settings.signingAlgorithm(),
                client.previousSecretUntil(),
                version.createdAt(),
                version.changedAt(),
                secret);
    }
}
