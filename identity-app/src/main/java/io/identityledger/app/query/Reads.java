package io.identityledger.app.query;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.caller.Caller;
import io.identityledger.app.json.TimeInput;
import io.identityledger.app.log.Head;
import io.identityledger.app.log.Heads;
import io.identityledger.app.log.LogReader;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.TenantQueries;
import io.identityledger.projections.version.Moment;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.VersionStore;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Runs a query against a tenant's directory at any moment. */
@Component
public final class Reads {

    private final Presents presents;
    private final Heads heads;
    private final LogReader log;
    private final VersionStore store;
    private final Clock clock;

    Reads(Presents presents, Heads heads, LogReader log, VersionStore store, Clock clock) {
        this.presents = presents;
        this.heads = heads;
        this.log = log;
        this.store = store;
        this.clock = clock;
    }

    /** A tenant's name, like any other, means whichever tenant had it at the moment asked about. */
    public <R> R at(Ref tenant, When when, Caller caller, Function<View, R> query) {
        if (when.isNow()) {
            return query.apply(now(presents.get(tenant, caller)));
        }
        Optional<View> view = presents.find(tenant).flatMap(present -> view(present, when, tenant, caller));
        if (view.isEmpty() && tenant instanceof Ref.ByName name) {
            view = new TenantQueries(store)
                    .everNamed(name.key()).stream()
                            .flatMap(id -> presents.find(Ref.to(id)).stream())
                            .flatMap(present -> view(present, when, tenant, caller).stream())
                            .findFirst();
        }
        return query.apply(view.orElseThrow(Reads::noSuchMoment));
    }

    public <R> R ofSystem(When when, Caller caller, Function<View, R> query) {
        Present system = presents.system();
        return query.apply(
                when.isNow()
                        ? now(system)
                        : view(system, when, Ref.to(system.id()), caller).orElseThrow(Reads::noSuchMoment));
    }

    /** Continues a listing at the moment its first page showed. */
    public <R> R again(Moment moment, boolean forecast, Caller caller, Function<View, R> query) {
        Present present = presents.ofLog(moment.tenant())
                .filter(found -> caller.sees(found.id()))
                .orElseThrow(() -> Refusal.notFound("tenant"));
        return query.apply(view(present, moment, forecast));
    }

    public View now(Present present) {
        return view(
                present,
                new Moment(
                        present.id(), present.head().revision(), present.head().now(clock)),
                false);
    }

    private Optional<View> view(Present present, When when, Ref asked, Caller caller) {
        if (!caller.sees(present.id())) {
            return Optional.empty();
        }
        return moment(present, when)
                .map(moment -> view(
                        present, moment, moment.instant().isAfter(present.head().now(clock))))
                .filter(view -> !(asked instanceof Ref.ByName name)
                        || name.key().equals(view.tenant().state().nameKey()));
    }

    private View view(Present present, Moment moment, boolean forecast) {
        Snapshot snapshot = new Snapshot(store, moment);
        boolean unchanged = present.tenant().revision() <= moment.revision()
                && moment.revision() <= present.head().revision();
        return new View(
                snapshot,
                unchanged ? present.tenant() : snapshot.get(Tables.TENANTS, Ref.to(present.id())),
                present,
                forecast);
    }

    private Optional<Moment> moment(Present present, When when) {
        TenantId tenant = present.id();
        Long revision = when.revision();
        if (revision != null) {
            return log.effectiveAt(tenant, revision).map(instant -> new Moment(tenant, revision, instant));
        }
        Instant instant = instant(requireNonNull(when.asOf()), present.zone());
        Head head = instant.isBefore(present.head().effectiveAt()) ? present.head() : heads.settled(tenant);
        return instant.isBefore(head.effectiveAt())
                ? log.revisionAt(tenant, instant).map(then -> new Moment(tenant, then, instant))
                : Optional.of(new Moment(tenant, head.revision(), instant));
    }

    private static Instant instant(TimeInput asOf, ZoneId zone) {
        try {
            return asOf.asMoment(zone);
        } catch (Refusal refusal) {
            throw refusal.within("asOf").as(Refusal.Kind.MALFORMED);
        }
    }

    private static Refusal noSuchMoment() {
        return Refusal.Kind.NOT_FOUND.because(
                "tenant.not-found", "There is no such tenant at the moment or revision asked about");
    }
}
