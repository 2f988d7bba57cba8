package io.identityledger.app.access;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.api.Period;
import io.identityledger.app.query.Reads;
import io.identityledger.app.query.View;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Window;
import io.identityledger.projections.access.AccessGraph;
import io.identityledger.projections.access.AccessPath;
import io.identityledger.projections.access.Tenures;
import io.identityledger.projections.sql.Lookup;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** An unbroken time for which a role was held, cut to the period asked about, with the path by which it began. */
record Held(Instant from, Instant until, List<Via> via) {
    /** Tenures in the period of a call, as far as a view knows them. */
    static Tenures tenures(Period period, View view) {
        Instant end = view.instant().plus(1, ChronoUnit.MICROS);
        Instant to = period.to() == null || period.to().isAfter(end) ? end : period.to();
        if (period.from() != null && !period.from().isBefore(to)) {
            throw Refusal.Kind.MALFORMED.at(
                    "to", "field.required", "Is required when from is later than the moment asked about");
        }
        return new Tenures(view.snapshot(), new Window(period.from(), to));
    }

    /** Finds the paths of many tenures, with one query for each instant at which some began. */
    static final class Paths {
        private final Lookup<Instant, AccessGraph> graphs;

        private Paths(Reads reads, View view, Map<Instant, Set<UUID>> usersByStart) {
            graphs = new Lookup<>(
                    starts -> starts.stream()
                            .collect(Collectors.toMap(
                                    start -> start,
                                    start -> AccessGraph.above(
                                            reads.before(view, start), usersByStart.getOrDefault(start, Set.of())))),
                    () -> new AccessGraph(List.of()));
        }

        AccessPath first(Tenures.Tenure tenure, UUID user, UUID role) {
            return at(start(tenure.periods().get(0)), user, role);
        }

        private AccessPath at(Instant start, UUID user, UUID role) {
            return requireNonNull(graphs.get(start).pathsFrom(user, start).get(role));
        }

        List<Held> of(Tenures.Tenure tenure, UUID user, UUID role) {
            return tenure.periods().stream()
                    .map(period -> new Held(
                            start(period), requireNonNull(period.until()), Via.along(at(start(period), user, role))))
                    .toList();
        }

        static Paths behind(List<Tenures.Tenure> tenures, UnaryOperator<UUID> userOf, Reads reads, View view) {
            Map<Instant, Set<UUID>> usersByStart = new HashMap<>();
            tenures.forEach(tenure -> tenure.periods()
                    .forEach(period -> usersByStart
                            .computeIfAbsent(start(period), unused -> new HashSet<>())
                            .add(userOf.apply(tenure.id()))));
            return new Paths(reads, view, usersByStart);
        }

        private static Instant start(Window period) {
            return requireNonNull(period.from());
        }
    }
}
