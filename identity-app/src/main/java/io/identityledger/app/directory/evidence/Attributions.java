package io.identityledger.app.directory.evidence;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.log.chain.StoredChange;
import io.identityledger.app.engine.log.store.ChangeRow;
import io.identityledger.app.engine.log.store.Changes;
import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.app.engine.query.PastNames;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.request.AccessRequest;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.PastVersions;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads who made some changes, with the same few queries however many there are. */
@Component
public record Attributions(Changes changes) {
    /** A request's approval is always a change of its own. */
    private static final String APPROVALS = """
            SELECT e.revision, e.stream_id FROM unnest(:revisions::bigint[]) AS wanted (revision), LATERAL (
                SELECT * FROM event WHERE (tenant_id, revision, position) = (:tenant, wanted.revision, 0) OFFSET 0) e
            WHERE e.type = 'access-request.approved'
            """;

    /** By revision. */
    public Map<Long, Attribution> of(Collection<Long> revisions, Snapshot snapshot) {
        Map<Long, Attribution> acts = new HashMap<>();
        if (revisions.isEmpty()) {
            return acts;
        }
        TenantId tenant = snapshot.moment().tenant();
        List<ChangeRow> rows = changes.headers(
                tenant,
                new Filter().where("c.revision = ANY (?::bigint[])", Literals.of(revisions)),
                "ASC",
                revisions.size());
        Map<Long, UUID> approved = new HashMap<>();
        snapshot.sql(APPROVALS)
                .param("revisions", Literals.of(Set.copyOf(revisions)))
                .query(row -> {
                    approved.put(row.getLong("revision"), row.getObject("stream_id", UUID.class));
                });
        Map<UUID, Version<AccessRequest>> requests = snapshot.outlines(Tables.ACCESS_REQUESTS, approved.values());
        for (List<ChangeRow> some : ByteBudget.STEP.split(rows, ChangeRow::bytes)) {
            PastVersions past = new PastVersions(snapshot.store(), tenant);
            List<StoredChange> loaded = changes.load(tenant, some);
            loaded.forEach(new PastNames(past)::expectActor);
            requests.values()
                    .forEach(request ->
                            past.expect(Tables.USERS, request.state().userId().value(), request.revision()));
            loaded.forEach(change ->
                    acts.put(change.revision(), act(change, requests.get(approved.get(change.revision())), past)));
        }
        return acts;
    }

    private static Attribution act(StoredChange change, @Nullable Version<AccessRequest> request, PastVersions past) {
        StoredChange.Account account = change.account();
        NamedActor by = new PastNames(past).actor(change, account.provenance().actor());
        Stream<Withheld> name = by.type() != Actor.Type.USER || by.name() != null
                ? Stream.empty()
                : past.at(Tables.USERS, requireNonNull(by.id()), change.revision()).stream()
                        .flatMap(user -> user.withheld().stream())
                        .filter(value -> value.field().equals("username"));
        return new Attribution(
                by,
                change.effectiveAt(),
                account.provenance().reason(),
                request == null ? null : approval(request, by, past),
                Stream.concat(
                                account.withheld().stream()
                                        .filter(value -> value.field().equals("reason")),
                                name)
                        .toList());
    }

    private static Attribution.ApprovedRequest approval(
            Version<AccessRequest> version, NamedActor approver, PastVersions past) {
        AccessRequest request = version.state();
        UUID user = request.userId().value();
        String username = new PastNames(past)
                .of(List.of(request.userId()), version.revision())
                .get(user.toString());
        return new Attribution.ApprovedRequest(
                request.id(),
                new NamedActor(Actor.Type.USER, user, username),
                version.createdAt(),
                request.reason(),
                request.duration(),
                approver,
                request.comment(),
                request.until(),
                version.withheldOf("reason"));
    }
}
