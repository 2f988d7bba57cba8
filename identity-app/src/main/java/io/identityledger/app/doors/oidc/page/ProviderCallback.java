package io.identityledger.app.doors.oidc.page;

import io.identityledger.app.directory.account.ProviderList;
import io.identityledger.app.doors.oidc.Endpoint;
import io.identityledger.app.doors.oidc.Endpoints;
import io.identityledger.app.doors.oidc.Exchange;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.login.provider.ProviderClient;
import io.identityledger.app.login.provider.ProviderIdentity;
import io.identityledger.app.login.provider.ProviderUsers;
import io.identityledger.app.login.signin.FactorVerifier;
import io.identityledger.app.login.signin.SignInRequirement;
import io.identityledger.app.login.signin.SignIns;
import io.identityledger.app.login.signin.VerifiedFactors;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.provider.IdentityProvider;
import io.identityledger.domain.validation.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Where a browser comes back from an identity provider. */
@Component
record ProviderCallback(
        ProviderRedirects redirects,
        ProviderList providers,
        ProviderClient client,
        ProviderUsers users,
        FactorVerifier verifier,
        SignIns signIns,
        SignInFlow flow,
        DirectoryReads reads)
        implements Endpoints {
    @Override
    public List<Endpoint> endpoints() {
        return List.of(LoginPage.at(Endpoint.GET, "/providers/{id}/callback", this::arrive));
    }

    private Answer arrive(Exchange exchange) {
        ProviderRedirects.Remembered trip = redirects.returned(exchange).orElse(null);
        IdentityProvider provider = trip == null
                ? null
                : providers
                        .find(exchange.view(), trip.provider().value().toString())
                        .orElse(null);
        if (trip == null || provider == null) {
            return ProviderRedirects.failed(
                    exchange,
                    400,
                    "providerFailed",
                    "This browser did not begin a sign-in with this state, or has finished it",
                    AccountPages.PATH);
        }
        try {
            ProviderIdentity identity = client.redeem(
                    exchange.view().moment().tenant(),
                    provider,
                    new ProviderClient.AuthorizationAttempt(trip.secret()),
                    exchange.query());
            Exchange now = later(exchange);
            if (!providers.of(now.view()).contains(provider)) {
                return ProviderRedirects.failed(
                        exchange, 409, "providerFailed", "The provider's settings have just changed", trip.back());
            }
            if (trip.linking() == null) {
                signIn(now, provider, identity);
            } else {
                link(now, provider, identity, trip.linking());
            }
            return LoginPage.redirect(exchange.path(trip.back()));
        } catch (ProviderClient.Failure failure) {
            return ProviderRedirects.failed(
                    exchange, 400, "providerFailed", String.valueOf(failure.getMessage()), trip.back());
        } catch (Refusal refusal) {
            return ProviderRedirects.failed(
                    exchange,
                    403,
                    refusal.kind() == Refusal.Kind.UNAVAILABLE ? "tryAgain" : "providerRefused",
                    "",
                    trip.back());
        }
    }

    private void signIn(Exchange exchange, IdentityProvider provider, ProviderIdentity identity) {
        Optional<UserId> user = users.find(exchange.view(), provider, identity, exchange.origin());
        Exchange linked = later(exchange);
        VerifiedFactors proven = verifier.provider(
                new FactorVerifier.Occasion(linked.view(), linked.origin(), null),
                user,
                identity.authenticatedAt(linked.view().instant()));
        Cookies.keep(linked, signIns.inBrowser(linked.view(), proven, flow.state(linked)));
    }

    private void link(Exchange exchange, IdentityProvider provider, ProviderIdentity identity, UUID session) {
        users.linkOwn(
                flow.next(exchange, SignInRequirement.recent(exchange.view().instant()))
                        .signedIn()
                        .filter(recent -> recent.id().equals(session))
                        .orElseThrow(Caller::unauthenticated),
                provider,
                identity,
                exchange.origin());
    }

    private Exchange later(Exchange exchange) {
        return exchange.at(reads.afresh(exchange.view()));
    }
}
