package io.identityledger.app.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Reply;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryPropertyTest {
    private static final int STEPS = 120;

    private final Node node = Node.shared();
    private final Client tenant = node.newTenant();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyRevisionAnswersAsANaiveModelDoes(long seed) {
        Random random = new Random(seed);
        Moves moves = new Moves(random, node::now);
        node.clock()
                .jumpTo(node.now()
                        .truncatedTo(ChronoUnit.DAYS)
                        .plus(Duration.ofDays(1))
                        .plusSeconds(60));
        long revision = tenant.patch("", "{'allowUsernameChange': true}").revision();
        Model model = new Model();
        Map<Long, Model> history = new TreeMap<>();

        for (int step = 0; step < STEPS; step++) {
            node.advance(Duration.ofMinutes(random.nextInt(3) * 20L));
            Move move = moves.next(model);
            Optional<Model> after = move.after(model);
            Reply reply = move.send(tenant, "");
            assertThat(reply.status())
                    .as("%s %s %s: %s", move.method(), move.path(), move.body(), reply.body())
                    .isIn(after.isPresent() ? List.of(200, 201, 204) : List.of(404, 409));
            if (after.isPresent()) {
                // A batch can undo its own work, and so make a revision without a difference.
                assertThat(reply.revision() - revision)
                        .isIn(
                                !after.get().sameAs(model)
                                        ? List.of(1L)
                                        : move.path().equals("/changes") ? List.of(0L, 1L) : List.of(0L));
                revision = reply.revision();
                model = after.get();
                history.put(revision, model);
            }
        }

        assertThat(history).hasSizeGreaterThan(STEPS / 3);
        Map<Long, Instant> times = tenant.get("/events?limit=1000").items().stream()
                .collect(Collectors.toMap(
                        event -> event.get("revision").asLong(),
                        event -> Instant.parse(event.get("time").asString()),
                        (one, same) -> one));
        history.forEach((at, then) -> new Comparison(tenant, "revision=" + at, then, times.get(at)).check());
    }
}
