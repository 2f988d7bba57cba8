package io.identityledger.app.engine.api.route;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.api.request.EntityTags;
import io.identityledger.app.engine.api.request.Request;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.working.WorkingDirectory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** The entities that a command's path names. A path variable is called after the kind of entity it stands for. */
public record PathTargets(Call call, WorkingDirectory directory) {
    private static final Map<String, Table<?>> BY_VARIABLE = Map.ofEntries(
            Map.entry("user", Tables.USERS),
            Map.entry("group", Tables.GROUPS),
            Map.entry("child", Tables.GROUPS),
            Map.entry("role", Tables.ROLES),
            Map.entry("invitation", Tables.INVITATIONS),
            Map.entry("key", Tables.API_KEYS),
            Map.entry("scheduledChange", Tables.SCHEDULED_CHANGES),
            Map.entry("redaction", Tables.REDACTIONS),
            Map.entry("webhook", Tables.WEBHOOKS),
            Map.entry("client", Tables.CLIENTS),
            Map.entry("provider", Tables.PROVIDERS),
            Map.entry("separation", Tables.SEPARATIONS),
            Map.entry("exception", Tables.EXCEPTIONS),
            Map.entry("request", Tables.ACCESS_REQUESTS),
            Map.entry("review", Tables.REVIEWS));

    static boolean isEntity(String variable) {
        return BY_VARIABLE.containsKey(variable);
    }

    /** Where the path gives ids, the aggregate's events can be announced too. */
    void expect(Transaction transaction) {
        List<String> variables = variables();
        variables.forEach(variable -> directory.expect(table(variable), call.ref(variable)));
        List<UUID> ids = variables.stream()
                .map(call::ref)
                .filter(Ref.ById.class::isInstance)
                .map(ref -> ((Ref.ById) ref).id())
                .toList();
        if (ids.size() == 2 && namesLink()) {
            LinkId link = LinkId.of(new GroupId(ids.get(0)), new Member(Member.Type.USER, ids.get(1)));
            transaction.expect(link.value());
            directory.expect(variables.get(0).equals("role") ? Tables.ASSIGNMENTS : Tables.MEMBERSHIPS, Ref.to(link));
        } else if (ids.size() == variables.size()) {
            ids.forEach(transaction::expect);
        }
    }

    /** The path relative to the tenant, with each name replaced by the id that it stands for now. */
    String pathByIds() {
        String path = call.route().path().toString().substring(Route.TENANT.length());
        for (String variable : variables()) {
            path = path.replace("{" + variable + "}", get(variable).id().toString());
        }
        return path;
    }

    Optional<UserId> user() {
        return variables().contains("user") ? Optional.of(new UserId(get("user").id())) : Optional.empty();
    }

    /** Compares with the innermost thing that the path names, as it was at a revision: a link, an entity, or the tenant. */
    void requirePreconditions(long seen) {
        Supplier<Optional<String>> tag = () ->
                innermost(seen).filter(version -> version.state().exists()).map(Answer::tag);
        Request request = call.request();
        if (request.header("If-Match")
                .filter(tags -> tag.get()
                        .filter(own -> EntityTags.matchStrongly(tags, own))
                        .isEmpty())
                .isPresent()) {
            throw Refusal.Kind.STALE.at(
                    "If-Match",
                    "resource.changed",
                    "The resource is not as it was when this tag was read, or the tag is weak");
        }
        // A POST to a collection is not about the tenant, which always exists.
        boolean creates = request.method().equals("POST") && variables().isEmpty();
        if (!creates
                && request.header("If-None-Match")
                        .flatMap(tags -> tag.get().filter(own -> EntityTags.matchWeakly(tags, own)))
                        .isPresent()) {
            throw Refusal.Kind.STALE.at("If-None-Match", "resource.exists", "The resource exists already");
        }
    }

    /** The link named by a path that ends in a member, if it exists. */
    Optional<Link> link() {
        String container = variables().get(0);
        Table<? extends Link> links = container.equals("role") ? Tables.ASSIGNMENTS : Tables.MEMBERSHIPS;
        return directory
                .find(links, Ref.to(LinkId.of(get(container).state().id(), member())))
                .map(Version::state);
    }

    /** The member named by a path that ends in one. */
    public Member member() {
        String variable = variables().get(variables().size() - 1);
        return new Member(
                variable.equals("user") ? Member.Type.USER : Member.Type.GROUP,
                get(variable).id());
    }

    private Optional<? extends Version<?>> innermost(long seen) {
        List<String> variables = variables();
        if (variables.isEmpty()) {
            return directory.table(Tables.TENANTS).at(call.log().value(), seen);
        }
        if (namesLink()) {
            Table<?> links = variables.get(0).equals("role") ? Tables.ASSIGNMENTS : Tables.MEMBERSHIPS;
            return directory
                    .table(links)
                    .at(LinkId.of(get(variables.get(0)).state().id(), member()).value(), seen);
        }
        String last = variables.get(variables.size() - 1);
        return directory.table(table(last)).at(get(last).id(), seen);
    }

    private boolean namesLink() {
        return variables().size() == 2
                && Set.of("role", "group").contains(variables().get(0));
    }

    private Version<?> get(String variable) {
        return directory.get(table(variable), call.ref(variable));
    }

    private List<String> variables() {
        return call.route().path().variables().stream()
                .filter(PathTargets::isEntity)
                .toList();
    }

    private static Table<?> table(String variable) {
        return requireNonNull(BY_VARIABLE.get(variable));
    }
}
