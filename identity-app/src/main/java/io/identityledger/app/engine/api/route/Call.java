package io.identityledger.app.engine.api.route;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.api.request.Parameters;
import io.identityledger.app.engine.api.request.Request;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.query.CurrentTenant;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.json.JsonBinder;
import io.identityledger.app.platform.json.MergePatch;
import io.identityledger.domain.credential.PasswordHash;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.tenant.Policy;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Line;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A request matched to its route. Everything read through it is valid, or refused by name. */
public final class Call {
    private record NoFields() {}

    private final Request request;
    private final Route route;
    private final Map<String, String> variables;
    private final Function<Ref, Optional<CurrentTenant>> tenants;
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final Map<String, Object> resolved = new HashMap<>();
    private @Nullable CurrentTenant current;
    private @Nullable ZoneId writtenIn;
    private @Nullable UUID drawnId;
    private @Nullable PasswordHash passwordHash;

    Call(Request request, Route route, Function<Ref, Optional<CurrentTenant>> tenants) {
        this.request = request;
        this.route = route;
        this.variables = route.path().variablesIn(request.path());
        this.tenants = tenants;
    }

    public Request request() {
        return request;
    }

    public Route route() {
        return route;
    }

    public Caller caller() {
        return request.caller();
    }

    public boolean namesTenant() {
        return variables.containsKey("tenant");
    }

    /** The path's tenant as it stood when first asked for. */
    public CurrentTenant currentTenant() {
        return currentTenantIfAny().orElseThrow(() -> Refusal.notFound("tenant"));
    }

    /** Another tenant is as unknown to a caller as one that does not exist. */
    public Optional<CurrentTenant> currentTenantIfAny() {
        if (current == null) {
            current = tenants.apply(ref("tenant"))
                    .filter(found -> caller().sees(found.id()))
                    .orElse(null);
        }
        return Optional.ofNullable(current);
    }

    /** The log that the call concerns: its tenant's, or the system's. */
    public TenantId log() {
        return namesTenant() ? currentTenant().id() : TenantId.SYSTEM;
    }

    /** Where to find what a call to its collection has made. */
    public String location(Id id) {
        return location(route.path().toString(), id);
    }

    public String location(String collection, Id id) {
        return collection.replace("{tenant}", log().value().toString()) + "/" + id.value();
    }

    public ZoneId zone() {
        if (writtenIn != null) {
            return writtenIn;
        }
        return namesTenant() ? currentTenant().zone() : Policy.DEFAULT.timeZone();
    }

    public String variable(String name) {
        return requireNonNull(variables.get(name), name);
    }

    /** A path that is allowed only because it names its caller is tied to their id, whoever has their name by then. */
    public Ref ref(String name) {
        if (!name.equals("user")) {
            return parsed(name);
        }
        UserId self = caller().user();
        boolean me = variable(name).equals("me");
        if (me && self == null) {
            throw Refusal.Kind.NOT_FOUND.because(
                    "user.not-found", "Only a user's session has a \"me\"; write name:me for that username");
        }
        boolean onlySelf = !caller().has(request.method().equals("GET") ? Scope.READ : Scope.WRITE);
        return self != null && (me || (onlySelf && isAboutCaller())) ? Ref.to(self) : parsed(name);
    }

    /** The path's user. Someone who was let in as themselves is meant by id, whoever has their name by now. */
    public Ref selfOrUser() {
        UserId self = caller().user();
        return self != null && isAboutCaller() ? Ref.to(self) : ref("user");
    }

    public boolean isAboutCaller() {
        UserId self = caller().user();
        return self != null
                && (variable("user").equals("me")
                        || parsed("user").equals(Ref.to(self))
                        || (parsed("user") instanceof Ref.ByName name
                                && name.key().equals(caller().usernameKey())));
    }

    private Ref parsed(String name) {
        try {
            return Ref.parse(variable(name));
        } catch (Refusal refusal) {
            throw refusal.within(name).as(Refusal.Kind.MALFORMED);
        }
    }

    public <T> T parameters(Class<T> type) {
        return Parameters.bind(request.query(), type, this::zone);
    }

    public JsonNode json() {
        return request.body()
                .json()
                .orElseThrow(() -> Refusal.Kind.MALFORMED.because("body.missing", "This needs a JSON body"));
    }

    public <T> T body(Class<T> type) {
        return JsonBinder.bind(json(), type, zone());
    }

    public <T> Optional<T> optionalBody(Class<T> type) {
        return request.body().json().map(json -> JsonBinder.bind(json, type, zone()));
    }

    /**
     * Checks the body as a merge patch, and returns the function that applies it.
     *
     * @param apart fields that are checked, but left for the route to apply
     */
    public <T> UnaryOperator<T> patch(Class<T> type, String... apart) {
        ZoneId zone = zone();
        JsonBinder.checkPatch(json(), type, zone);
        JsonNode patch = ((ObjectNode) json()).deepCopy().remove(List.of(apart));
        return before -> JsonBinder.bind(MergePatch.apply(Json.tree(before), patch), type, zone);
    }

    /** For a listing, which has no answer of its own to say it in. */
    public void warn(Finding warning) {
        warnings.add(warning);
    }

    public Notification warnings() {
        return new Notification(List.copyOf(warnings));
    }

    /** The id for what this call creates. */
    public UUID newId(@Nullable Id given) {
        drawnId = given == null ? Ids.next() : given.value();
        return drawnId;
    }

    /** Remembers the id that a name in the body stood for, in case the call is to be scheduled. */
    public void keep(String field, Id id) {
        resolved.put(field, id.value());
    }

    /**
     * The ids of what a list in the body names. They are kept in place of the names, in case the call is to be scheduled. An id is
     * passed on as it is, for the aggregate to judge.
     */
    public <I extends Id> List<I> resolve(
            String field, List<Line> refs, Table<?> table, WorkingDirectory directory, Function<UUID, I> typed) {
        List<I> ids = new ArrayList<>();
        for (Line ref : refs) {
            ids.add(typed.apply(resolve(field + "[" + ids.size() + "]", ref, table, directory)));
        }
        if (json().hasNonNull(field)) {
            resolved.put(field, ids);
        }
        return ids;
    }

    public UUID resolve(String field, Line ref, Table<?> table, WorkingDirectory directory) {
        try {
            Ref parsed = Ref.parse(ref.value());
            return parsed instanceof Ref.ById id
                    ? id.id()
                    : directory.get(table, parsed).id();
        } catch (Refusal refusal) {
            throw refusal.within(field).as(Refusal.Kind.INVALID);
        }
    }

    Map<String, Object> resolved() {
        return resolved;
    }

    /** Remembers the hash of the body's password, in case the call is to be scheduled. */
    public void keep(PasswordHash hash) {
        passwordHash = hash;
    }

    public @Nullable PasswordHash passwordHash() {
        return passwordHash;
    }

    /** For a scheduled call that is now due, with what was fixed when it was scheduled. */
    public Call resumed(ZoneId zone, @Nullable PasswordHash hash) {
        writtenIn = zone;
        passwordHash = hash;
        return this;
    }

    public boolean isResumed() {
        return writtenIn != null;
    }

    Optional<UUID> drawnId() {
        return Optional.ofNullable(drawnId);
    }

    public Call with(Map<String, String> query) {
        return new Call(request.with(query), route, tenants);
    }

    /** For a read that has found its tenant by a name it once had. */
    public Call within(CurrentTenant found) {
        current = found;
        return this;
    }

    void refuseUnknownParameters() {
        if (!request.query().isEmpty()) {
            Parameters.refuseUnknown(request.query(), route.allParameters());
        }
    }

    public void refuseUnwantedBody() {
        if (route.body() == null) {
            optionalBody(NoFields.class);
        }
    }
}
