package io.identityledger.app.platform.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Two nodes, a primary and a synchronous standby under load, and a seeded series of faults. {@code -Ddrill.faults=500}
 * runs it at length, and {@code -Ddrill.timeout=30} with that {@code IDENTITY_DB_TIMEOUT_SECONDS}.
 */
class FaultDrillIT {
    private static final int FAULTS = Integer.getInteger("drill.faults", Fault.values().length);

    private final Random random = new Random(8);
    private final DrillNodes nodes = new DrillNodes();
    private final Traffic traffic = new Traffic();
    private final Promises promises = new Promises();
    private final Subscriber subscriber = new Subscriber(nodes);
    private final List<Load> loads = new ArrayList<>();
    private final List<Long> millisToFirstWrite = new ArrayList<>();
    private volatile CompletableFuture<Long> nextWrite = new CompletableFuture<>();

    @TempDir
    Path home;

    @Test
    void nothingIsLostDoubledOrHalfDone() throws Exception {
        try (DrillDatabase database = new DrillDatabase(home);
                nodes;
                traffic) {
            database.start();
            nodes.start(database.settings());
            startLoads();

            List<Fault> faults = Fault.series(FAULTS, random);
            for (Fault fault : faults) {
                database.awaitSynchronous();
                traffic.beginBurst();
                DrillServer struck = database.primary();
                inject(fault, database);
                nodes.awaitReady();
                promises.checkDue();
                if (fault == Fault.PROMOTED_AFTER_SILENCE) {
                    // Only now, so that both nodes have had to find their way around it.
                    struck.wire.mend();
                }
            }
            traffic.beginBurst();
            traffic.finish();

            promises.checkAll();
            loads.forEach(this::checkLog);
            System.out.println(summary(faults));
            assertThat(nodes.retries()).as("the faults were felt").isPositive();
        }
    }

    private void startLoads() {
        List<Load> steady = Stream.of("one", "two")
                .<Load>map(name -> new Registrations(tenant(name), () -> nextWrite.complete(System.nanoTime())))
                .toList();
        List<Load> inBursts = List.of(
                new SignIns(tenant("sign-ins"), promises),
                new Refreshes(tenant("refreshes"), promises),
                new Revocations(tenant("revocations"), promises),
                new Evaluations(tenant("decisions"), promises),
                new Approvals(tenant("approvals"), promises),
                new Erasures(tenant("erasures"), promises));
        steady.forEach(load -> traffic.startSteady(load, 3));
        inBursts.forEach(traffic::startInBursts);
        traffic.start(subscriber);
        loads.addAll(steady);
        loads.addAll(inBursts);
    }

    private DrillTenant tenant(String name) {
        return DrillTenant.create(nodes, name);
    }

    private void inject(Fault fault, DrillDatabase database) throws Exception {
        int index = random.nextInt(2);
        DrillNode node = nodes.get(index);
        DrillServer primary = database.primary();
        nodes.awaitRequestAt(index);
        traffic.endBurst();
        switch (fault) {
            case CLOCK_SKEWED -> node.skew(random.nextInt(241) - 120);
            case CONNECTIONS_CUT -> primary.wire.cut();
            case PRIMARY_CRASHED -> primary.crash();
            case PRIMARY_RESTARTED -> primary.restart();
            case PROMOTED_AFTER_SILENCE -> {
                primary.wire.silenceAll();
                long promoted = promote(database);
                primary.kill();
                database.rebuildFormerPrimary();
                awaitFirstWriteSince(promoted);
            }
            case PROMOTED_AFTER_KILL -> {
                primary.kill();
                long promoted = promote(database);
                database.rebuildFormerPrimary();
                awaitFirstWriteSince(promoted);
            }
            case NODE_KILLED -> {
                node.kill();
                node.start();
            }
        }
    }

    private long promote(DrillDatabase database) {
        database.promote();
        nextWrite = new CompletableFuture<>();
        return System.nanoTime();
    }

    private void awaitFirstWriteSince(long promoted) {
        assertThat(nextWrite).as("a write after the promotion").succeedsWithin(Duration.ofMinutes(1));
        millisToFirstWrite.add(TimeUnit.NANOSECONDS.toMillis(nextWrite.join() - promoted));
    }

    private void checkLog(Load load) {
        DrillTenant tenant = load.tenant();
        List<JsonNode> events = tenant.everything("/events");
        List<Long> revisions = events.stream()
                .map(event -> event.get("revision").asLong())
                .distinct()
                .toList();

        load.checkLog(events);
        assertThat(revisions)
                .isEqualTo(LongStream.rangeClosed(1, revisions.size()).boxed().toList());
        assertThat(events.stream()
                        .map(event -> Instant.parse(event.get("time").asString()))
                        .toList())
                .isSorted();
        assertThat(tenant.ask(operator -> operator.post("/verify")).expect(200).at("/problems"))
                .isEmpty();
        subscriber.awaitExactly(tenant, events);
    }

    private String summary(List<Fault> faults) {
        List<Long> millis = millisToFirstWrite.stream().sorted().toList();
        return faults.size() + " faults "
                + new TreeMap<>(faults.stream().collect(Collectors.groupingBy(fault -> fault, Collectors.counting())))
                + ": " + loads.stream().map(Load::summary).collect(Collectors.joining(", ")) + ", "
                + nodes.retries() + " retries, " + subscriber.summary()
                + (millis.isEmpty()
                        ? ""
                        : "; from a promotion to the first write, median "
                                + (millis.get((millis.size() - 1) / 2) + millis.get(millis.size() / 2)) / 2
                                + " ms and longest " + millis.get(millis.size() - 1) + " ms");
    }
}
