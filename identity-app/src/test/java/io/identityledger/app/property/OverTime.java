package io.identityledger.app.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Client;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Checks the answers that span time against the model's state at every instant at which anything can have changed. */
record OverTime(Client tenant, Timeline timeline, Map<Long, Instant> times, Instant end) {
    void check() {
        List<Instant> instants = instants();
        Set<String> roles = timeline.history.values().stream()
                .flatMap(model -> model.all("roles").stream())
                .map(Model.Thing::id)
                .collect(Collectors.toSet());
        Map<String, JsonNode> periods = new HashMap<>();
        roles.forEach(role -> tenant.all("/roles/" + role + "/holders?limit=2&from=2000-01-01&to=" + end)
                .forEach(holder -> periods.put(holder.get("id").asString() + " " + role, holder.get("periods"))));
        for (Instant instant : instants) {
            assertThat(periods.keySet().stream()
                            .filter(pair -> periods.get(pair)
                                    .valueStream()
                                    .anyMatch(period -> span(period).has(instant))))
                    .as("held at %s", instant)
                    .containsExactlyInAnyOrderElementsOf(held(instant));
        }
        for (int i = 0; i + 9 < instants.size(); i += 9) {
            checkDiff(instants.get(i), instants.get(i + 9));
        }
    }

    /** Pairs of user and role. */
    Set<String> held(Instant instant) {
        Model model = timeline.history.entrySet().stream()
                .filter(entry -> !times.get(entry.getKey()).isAfter(instant))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .getValue();
        return model.all("users").stream()
                .flatMap(user -> model.all("roles").stream()
                        .filter(role -> model.reach(user, role, instant) >= 0)
                        .map(role -> user.id() + " " + role.id()))
                .collect(Collectors.toSet());
    }

    List<Instant> instants() {
        Instant start = times.get(timeline.history.firstKey());
        Stream<Instant> hours = Stream.iterate(
                start.truncatedTo(ChronoUnit.HOURS),
                hour -> hour.isBefore(end),
                hour -> hour.plus(Duration.ofHours(1)));
        return Stream.concat(hours, times.values().stream())
                .filter(instant -> !instant.isBefore(start) && instant.isBefore(end))
                .distinct()
                .sorted()
                .toList();
    }

    private void checkDiff(Instant from, Instant to) {
        Set<String> before = held(from);
        Set<String> after = held(to);
        assertThat(tenant.all("/diff?limit=3&from=" + from + "&to=" + to).stream()
                        .filter(item -> item.get("kind").asString().equals("access"))
                        .map(item -> item.get("change").asString() + " "
                                + item.get("userId").asString() + " "
                                + item.get("roleId").asString()))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                after.stream()
                                        .filter(pair -> !before.contains(pair))
                                        .map(pair -> "gained " + pair),
                                before.stream()
                                        .filter(pair -> !after.contains(pair))
                                        .map(pair -> "lost " + pair))
                        .toList());
    }

    private static Model.Span span(JsonNode period) {
        return new Model.Span(
                Instant.parse(period.get("from").asString()),
                Instant.parse(period.get("until").asString()));
    }
}
