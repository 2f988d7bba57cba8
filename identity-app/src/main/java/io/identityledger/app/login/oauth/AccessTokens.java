package io.identityledger.app.login.oauth;

import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.engine.query.TenantHeads;
import io.identityledger.app.login.claims.Grant;
import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.client.Applications;
import io.identityledger.app.login.session.Admission;
import io.identityledger.app.login.session.SessionEndings;
import io.identityledger.domain.client.Client;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Version;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        TenantHeads heads,
        JdbcClient jdbc,
        Clock clock) {

    /** @param grant with the user's access as it is now */
    record Active(AccessTokenClaims claims, Grant grant) {}

    /** For a person's token that this node has seen before. Empty if it has to be looked up in the ordinary way. */
    Optional<TokenReading> readWithTenant(TenantId tenant, String text) {
        Instant now = clock.instant();
        return signatures
                .lastVerified(tenant, text)
                .flatMap(signature -> stored(signature.claims(), now)
                        .flatMap(found -> found.head()
                                .filter(head -> head.tenant().equals(tenant))
                                .flatMap(head -> heads.unlessOverdue(head, now))
                                .map(current -> new TokenReading(current, text, signature, found.family(), now))));
    }

    /** @param reading the one that the view was taken from, if any */
    Optional<Active> verify(DirectoryView view, String text, Optional<TokenReading> reading) {
        Optional<TokenReading> usable = reading.filter(read -> read.standsFor(text, view));
        return usable.map(TokenReading::claims)
                .or(() -> signatures.verify(view.currentTenant(), text))
                .filter(claims -> view.instant().isBefore(claims.expiry()))
                .flatMap(claims -> grant(view, claims, usable).map(grant -> new Active(claims, grant)));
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

    private Optional<Grant> grant(DirectoryView view, AccessTokenClaims claims, Optional<TokenReading> reading) {
        return claims.family() == null
                ? ofServiceUser(view, claims)
                : reading.map(TokenReading::family)
                        .or(() -> stored(claims, view.instant()).map(TokenLookup.Found::family))
                        .flatMap(family -> families.grant(view, family))
                        .map(grant -> grant.narrowedTo(claims.scopes()));
    }

    private Optional<TokenLookup.Found> stored(AccessTokenClaims claims, Instant at) {
        return Optional.ofNullable(claims.family()).flatMap(family -> lookup.family(family, claims.id(), at));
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
