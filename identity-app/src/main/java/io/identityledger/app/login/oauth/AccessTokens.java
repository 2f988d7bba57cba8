package io.identityledger.app.login.oauth;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.claims.Grant;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.login.session.Admission;
import io.identityledger.app.login.session.SessionEndings;
import io.identityledger.domain.client.Client;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Version;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Judges access tokens that come back. None is stored, unless it is revoked. */
@Component
record AccessTokens(
        SignatureCache signatures,
        TokenLookup lookup,
        TokenFamilies families,
        Applications applications,
        Admission admission,
        JdbcClient jdbc,
        Clock clock) {

    /** @param grant with the user's access as it is now */
    record Active(AccessTokenClaims claims, Grant grant) {}

    Optional<Active> verify(DirectoryView view, String text) {
        return signatures
                .verify(view.currentTenant(), text)
                .filter(claims -> view.instant().isBefore(claims.expiry()))
                .flatMap(claims -> grant(view, claims).map(grant -> new Active(claims, grant)));
    }

    void revoke(Active token) {
        jdbc.sql("INSERT INTO revoked_token VALUES (?, ?) ON CONFLICT DO NOTHING")
                .params(token.claims.id(), Times.bind(token.claims.expiry()))
                .update();
    }

    /** The minute is for a request that has judged the expiry already. */
    @Scheduled(fixedDelay = 10, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        jdbc.sql("DELETE FROM revoked_token WHERE expires_at <= ?")
                .param(Times.bind(clock.instant().minusSeconds(60)))
                .update();
    }

    private Optional<Grant> grant(DirectoryView view, AccessTokenClaims claims) {
        UUID family = claims.family();
        return family == null
                ? ofServiceUser(view, claims)
                : lookup.family(view, family, claims.id())
                        .flatMap(found -> families.grant(view, found))
                        .map(grant -> grant.narrowedTo(claims.scopes()));
    }

    /** Such a token has no session, so its own revision and time stand in for one's. */
    private Optional<Grant> ofServiceUser(DirectoryView view, AccessTokenClaims claims) {
        UserId user = claims.subject();
        long revision = claims.ledgerRevision();
        return applications
                .withClientId(view.currentTenant(), claims.clientId())
                .filter(application -> hasActedAs(user, application, revision)
                        && SessionEndings.noneSince(view, user, revision)
                        && !lookup.isRevoked(claims.id()))
                .flatMap(application -> admission
                        .throughout(view, application, user, revision, claims.ledgerTime())
                        .map(access -> new Grant(view, application, access, claims.scopes(), null)));
    }

    /** A later client may have been given the same {@code clientId}, and a secret that was ended at once may have leaked. */
    private boolean hasActedAs(UserId user, Application application, long since) {
        if (application.revision() <= since) {
            return user.equals(application.settings().serviceUser());
        }
        List<Version<Client>> versions = applications.versionsSince(application, since);
        return versions.get(0).revision() <= since
                && versions.stream()
                        .allMatch(version ->
                                user.equals(version.state().settings().serviceUser())
                                        && !endsEarlierSecrets(
                                                version.state(), versions.get(0).state()));
    }

    private static boolean endsEarlierSecrets(Client later, Client first) {
        return later.previousSecretUntil() == null && !Objects.equals(later.secret(), first.secret());
    }
}
