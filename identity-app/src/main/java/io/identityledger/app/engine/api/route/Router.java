package io.identityledger.app.engine.api.route;

import io.identityledger.app.engine.api.request.Request;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.query.CurrentTenant;
import io.identityledger.app.engine.query.MomentParameters;
import io.identityledger.app.engine.query.TenantHeads;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.version.Ref;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The route table, which turns a request into a call that its caller may make. */
@Component
public final class Router {
    private final Supplier<List<Route>> routes;
    private final Supplier<Map<Integer, List<Route>>> byLength;
    private final TenantHeads tenantHeads;

    /** Features are gathered on first use, because some of them, such as batches, route calls themselves. */
    Router(ObjectProvider<Routes> features, TenantHeads tenantHeads) {
        this.routes = SingletonSupplier.of(() -> features.stream()
                .flatMap(feature -> feature.routes().stream())
                .flatMap(Route::withCsvTwin)
                .sorted(Comparator.comparing(route -> route.path().toString()))
                .toList());
        this.byLength = SingletonSupplier.of(() -> routes().stream()
                .collect(Collectors.groupingBy(route -> route.path().segments().size())));
        this.tenantHeads = tenantHeads;
    }

    /** In the order of their paths, which puts a literal segment before a variable. */
    public List<Route> routes() {
        return routes.get();
    }

    public Optional<Route> find(String method, List<String> path) {
        for (Route route : asLongAs(path)) {
            if (route.path().matches(path) && route.method().equals(method)) {
                return Optional.of(route);
            }
        }
        return Optional.empty();
    }

    public List<String> methodsAt(List<String> path) {
        return asLongAs(path).stream()
                .filter(route -> route.path().matches(path))
                .map(Route::method)
                .toList();
    }

    /** @param known a tenant that has been read since the request arrived */
    public Call admit(Request request, @Nullable CurrentTenant known) {
        Function<Ref, Optional<CurrentTenant>> tenants =
                ref -> known != null && known.isCalled(ref) ? Optional.of(known) : tenantHeads.find(ref);

        Route route = find(request.method(), request.path()).orElseThrow(() -> unrouted(request));
        Call call = new Call(request, route, tenants);
        route.permission().check(call);
        if (isConfinedToItsTenantNow(call)) {
            call.currentTenant();
        }
        call.refuseUnknownParameters();
        return call;
    }

    /** Then another tenant is refused here, whatever the route does. A read of another moment finds its tenant then. */
    private static boolean isConfinedToItsTenantNow(Call call) {
        return call.caller().tenant() != null
                && call.namesTenant()
                && !call.route().permission().equals(Permission.ANYONE)
                && !(call.route().allParameters().contains(MomentParameters.class)
                        && Stream.of("asOf", "revision", "cursor")
                                .anyMatch(call.request().query()::containsKey));
    }

    private List<Route> asLongAs(List<String> path) {
        return byLength.get().getOrDefault(path.size(), List.of());
    }

    private Refusal unrouted(Request request) {
        if (request.caller().isAnonymous()) {
            return Caller.unauthenticated();
        }
        List<String> methods = methodsAt(request.path());
        return methods.isEmpty()
                ? Refusal.notFound("route")
                : Refusal.Kind.WRONG_METHOD.because(
                        "method.not-allowed", "This path takes " + String.join(", ", methods));
    }
}
