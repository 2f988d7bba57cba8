package io.identityledger.app.engine.query;

import io.identityledger.app.engine.cache.ReadCache;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.command.Forecaster;
import io.identityledger.app.engine.log.store.Head;
import io.identityledger.app.engine.log.store.Heads;
import io.identityledger.app.engine.log.store.LogReader;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.TenantQueries;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.QueryCache;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.VersionStore;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Runs a query against a tenant's directory at any moment. */
@Component
public record DirectoryReads(
        TenantHeads tenantHeads,
        Heads heads,
        LogReader log,
        VersionStore store,
        Forecaster forecaster,
        ReadCache readCache) {
    /**
     * A tenant's name, like any other, means whichever tenant had it at a past moment.
     *
     * @param bearer the tenant that has this name or id now
     */
    public <R> R at(
            Ref tenant,
            Optional<CurrentTenant> bearer,
            MomentParameters when,
            Caller caller,
            Function<DirectoryView, R> query) {
        Function<CurrentTenant, Optional<R>> attempt = current -> caller.sees(current.id())
                ? at(current, when, view -> isCalled(tenant, view) ? Optional.of(query.apply(view)) : Optional.empty())
                : Optional.empty();
        return bearer.flatMap(attempt)
                .or(() -> onceCalled(tenant)
                        .flatMap(current -> attempt.apply(current).stream())
                        .findFirst())
                .orElseThrow(() -> bearer.filter(current -> caller.sees(current.id()))
                        .map(current -> noSuchMoment(current, when))
                        .orElseGet(DirectoryReads::noSuchTenant));
    }

    public <R> R ofSystem(MomentParameters when, Function<DirectoryView, R> query) {
        CurrentTenant system = tenantHeads.system();
        return when.isNow()
                ? query.apply(now(system))
                : at(system, when, query.andThen(Optional::of)).orElseThrow(() -> noSuchMoment(system, when));
    }

    /** Continues a listing at the moment its first page showed. */
    public <R> R again(PinnedMoment pinned, Caller caller, Function<DirectoryView, R> query) {
        CurrentTenant current = tenantHeads
                .ofLog(pinned.moment().tenant())
                .filter(found -> caller.sees(found.id()))
                .orElseThrow(() -> Refusal.notFound("tenant"));
        if (pinned.foreseenFrom() == null) {
            return query.apply(view(current, pinned));
        }
        return foresee(current, pinned.moment().instant(), view -> {
            if (!view.pinned().equals(pinned)) {
                throw Refusal.Kind.GONE.at(
                        "cursor",
                        "cursor.outdated",
                        "The tenant has changed since this forecast's first page; start again");
            }
            return query.apply(view);
        });
    }

    /** The same tenant as it stands after whatever has happened since a view of the present was taken. */
    public DirectoryView afresh(DirectoryView earlier) {
        return now(tenantHeads.ofLog(earlier.moment().tenant()).orElseThrow());
    }

    public DirectoryView now(CurrentTenant current) {
        return view(
                current,
                new PinnedMoment(new Moment(current.id(), current.head().revision(), current.now()), false, null));
    }

    /** A moment that lies before a view of the present. */
    public DirectoryView earlier(DirectoryView now, Moment moment) {
        return view(now.currentTenant(), new PinnedMoment(moment, false, null));
    }

    /** An earlier moment of the same history, which for a forecast includes the changes that were run ahead. */
    public Snapshot before(DirectoryView view, Instant instant) {
        TenantId tenant = view.moment().tenant();
        return new Snapshot(
                store,
                new Moment(
                        tenant,
                        Math.min(
                                view.moment().revision(),
                                log.revisionAt(tenant, instant).orElse(0L)),
                        instant));
    }

    private <R> Optional<R> at(
            CurrentTenant current, MomentParameters when, Function<DirectoryView, Optional<R>> query) {
        TenantId tenant = current.id();
        Function<Moment, Optional<R>> read = moment -> query.apply(view(
                current,
                new PinnedMoment(moment, when.asOf() != null && moment.instant().isAfter(current.now()), null)));
        QueryCache memory = readCache.at(current.head());
        Long revision = when.revision();
        if (revision != null) {
            return Optional.of(revision)
                    .filter(asked -> asked <= current.head().revision())
                    .flatMap(asked -> memory.recall(List.of("time of", asked), () -> log.effectiveAt(tenant, asked)))
                    .flatMap(made -> read.apply(
                            new Moment(tenant, revision, when.asOf() == null ? made : when.instant(current.zone()))));
        }
        Instant instant = when.instant(current.zone());
        boolean foreseen = instant.isAfter(current.now()) && current.head().isDueBy(instant);
        Head head = foreseen || instant.isBefore(current.head().effectiveAt())
                ? current.head()
                : settled(current, instant, memory);
        if (instant.isBefore(head.effectiveAt())) {
            return memory.recall(List.of("revision at", instant), () -> log.revisionAt(tenant, instant))
                    .flatMap(then -> read.apply(new Moment(tenant, then, instant)));
        }
        if (!head.isDueBy(instant)) {
            return read.apply(new Moment(tenant, head.revision(), instant));
        }
        if (instant.isAfter(current.now())) {
            return foresee(current, instant, query);
        }
        tenantHeads.catchUp(tenant);
        return at(tenantHeads.ofLog(tenant).orElseThrow(), when, query);
    }

    /** Once an instant has passed and the writers in flight have finished, no change can join it. */
    private Head settled(CurrentTenant current, Instant instant, QueryCache memory) {
        return instant.isAfter(current.now())
                ? heads.settled(current.id())
                : memory.recall(
                        List.of("settled at", instant, current.head().revision()), () -> heads.settled(current.id()));
    }

    /** Runs the real commands and the real query in a transaction that is rolled back. */
    private <R> R foresee(CurrentTenant current, Instant instant, Function<DirectoryView, R> query) {
        return forecaster.forecast(current.id(), transaction -> {
            long base = transaction.startedAt();
            transaction.runAheadAndFlush(instant);
            Moment moment = new Moment(
                    current.id(), log.revisionAt(current.id(), instant).orElseThrow(), instant);
            return query.apply(view(current, new PinnedMoment(moment, true, base)));
        });
    }

    private DirectoryView view(CurrentTenant current, PinnedMoment pinned) {
        long revision = pinned.moment().revision();
        Snapshot snapshot = new Snapshot(
                store, pinned.moment(), pinned.foreseenFrom() == null ? readCache.at(current.head()) : QueryCache.NONE);
        boolean unchanged = current.id().equals(TenantId.SYSTEM)
                || (current.tenant().revision() <= revision
                        && revision <= current.head().revision());
        return new DirectoryView(
                snapshot,
                unchanged ? current.tenant() : snapshot.get(Tables.TENANTS, Ref.to(current.id())),
                current,
                pinned);
    }

    private Stream<CurrentTenant> onceCalled(Ref tenant) {
        return tenant instanceof Ref.ByName name
                ? new TenantQueries(store)
                        .everNamed(name.key()).stream().flatMap(id -> tenantHeads.find(Ref.to(id)).stream())
                : Stream.empty();
    }

    /** In a forecast, a tenant goes by its present name. */
    private static boolean isCalled(Ref asked, DirectoryView view) {
        return !(asked instanceof Ref.ByName name)
                || name.key()
                        .equals((view.pinned().forecast() ? view.currentTenant().tenant() : view.tenant())
                                .state()
                                .nameKey());
    }

    private static Refusal noSuchMoment(CurrentTenant current, MomentParameters when) {
        Long revision = when.revision();
        long last = current.head().revision();
        return revision != null && revision > last
                ? Refusal.Kind.NOT_FOUND.at("revision", "revision.not-found", "The last revision is " + last)
                : noSuchTenant();
    }

    private static Refusal noSuchTenant() {
        return Refusal.Kind.NOT_FOUND.because(
                "tenant.not-found", "There is no such tenant at the moment or revision asked about");
    }
}
