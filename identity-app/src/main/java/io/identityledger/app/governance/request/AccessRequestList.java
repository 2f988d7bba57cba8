package io.identityledger.app.governance.request;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.evidence.Attribution;
import io.identityledger.app.directory.evidence.Attributions;
import io.identityledger.app.engine.api.request.FilteredPaging;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.request.AccessRequest;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.DirectoryOwners;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Shows a caller their own requests and those that they are to decide, and an auditor all. */
@Component
record AccessRequestList(Attributions acts, DirectoryReads reads) {
    private static final String OWNED = """
            v.container_id = ANY (ARRAY(SELECT id FROM role_version v WHERE %1$s AND owners @> ARRAY[?::uuid]
                                        UNION ALL SELECT id FROM group_version v WHERE %1$s AND owners @> ARRAY[?::uuid]))
            """.formatted(Snapshot.VISIBLE);

    record RequestSearch(
            @Description("Only those with this status") AccessRequest.@Nullable Status status,

            @Description("Only those that this user made") @Nullable
            UserId userId,

            @Description("Only those that the caller is to decide") @Nullable
            Boolean toDecide) {}

    /** A cursor holds an earlier moment, and must not show a former owner what they could see then. */
    Page<AccessRequestAnswer> page(Call call, DirectoryView asked, Seek seek) {
        DirectoryView view = call.caller().has(Scope.AUDIT) ? asked : reads.now(asked.currentTenant());
        RequestSearch search = call.parameters(RequestSearch.class);
        boolean toDecide = Boolean.TRUE.equals(search.toDecide());
        Caller caller = call.caller();
        Filter filter = new Filter()
                .where(
                        "v.user_id = ?",
                        search.userId() == null ? null : search.userId().value());
        Optional.ofNullable(search.status()).ifPresent(status -> having(status, filter));
        if (toDecide) {
            having(AccessRequest.Status.PENDING, filter);
        }
        UserId user = caller.user();
        if (user != null && !caller.has(toDecide ? Scope.ADMIN : Scope.AUDIT)) {
            filter.where("(v.user_id = ? OR (v.status = 'PENDING' AND " + OWNED + "))", user.value());
        }
        Page<Version<AccessRequest>> page = FilteredPaging.page(
                seek,
                step -> view.snapshot().newestFirst(Tables.ACCESS_REQUESTS, filter, step),
                some -> {
                    DirectoryOwners owners = owners(some, view);
                    return some.stream()
                            .filter(request -> toDecide
                                    ? awaits(caller, request.state(), owners)
                                    : isShownTo(caller, request.state(), owners))
                            .toList();
                },
                request -> Seek.Position.of(request.id()));
        return new Page<>(answers(page.items(), view, caller), page.next());
    }

    Answer read(Call call, DirectoryView view) {
        Version<AccessRequest> request = view.snapshot().get(Tables.ACCESS_REQUESTS, call.ref("request"));
        if (!isShownTo(call.caller(), request.state(), owners(List.of(request), view))) {
            throw Refusal.notFound(Tables.ACCESS_REQUESTS.noun());
        }
        return Answer.showing(
                request,
                version -> answers(List.of(version), view, call.caller()).get(0));
    }

    private static void having(AccessRequest.Status status, Filter filter) {
        switch (status) {
            case PENDING -> filter.where("v.status = 'PENDING' AND v.expires_at > :instant");
            case EXPIRED -> filter.where("v.status = 'PENDING' AND v.expires_at <= :instant");
            default -> filter.where("v.status = ?", status.name());
        }
    }

    private static boolean isShownTo(Caller caller, AccessRequest request, DirectoryOwners owners) {
        return caller.has(Scope.AUDIT) || caller.is(request.userId()) || awaits(caller, request, owners);
    }

    /** One whose user, role or group has been deleted waits for nobody. */
    private static boolean awaits(Caller caller, AccessRequest request, DirectoryOwners owners) {
        return request.statusAt(owners.instant()) == AccessRequest.Status.PENDING
                && owners.finder().existing(Tables.USERS, request.userId()).isPresent()
                && owners.find(request.container()).isPresent()
                && request.deciders(owners).include(caller.authority());
    }

    private List<AccessRequestAnswer> answers(
            List<Version<AccessRequest>> requests, DirectoryView view, Caller caller) {
        DirectoryOwners owners = owners(requests, view);
        Map<Long, Attribution> last =
                acts.of(requests.stream().map(Version::revision).toList(), view.snapshot());
        return requests.stream()
                .map(request -> AccessRequestAnswer.of(
                        request, requireNonNull(last.get(request.revision())).by(), owners, caller))
                .toList();
    }

    private static DirectoryOwners owners(List<Version<AccessRequest>> requests, DirectoryView view) {
        DirectoryOwners owners = DirectoryOwners.at(view.snapshot());
        requests.stream().map(Version::state).forEach(request -> {
            owners.finder().expect(Tables.USERS, request.userId());
            owners.finder().expect(Tables.containing(request.container()), request.container());
        });
        return owners;
    }
}
