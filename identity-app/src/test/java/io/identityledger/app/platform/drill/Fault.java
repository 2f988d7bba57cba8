package io.identityledger.app.platform.drill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** In the order of the first round, whose silent primary is therefore the URL's first host. */
enum Fault {
    CLOCK_SKEWED(12),
    CONNECTIONS_CUT(14),
    PRIMARY_CRASHED(6),
    PRIMARY_RESTARTED(4),
    PROMOTED_AFTER_SILENCE(1),
    PROMOTED_AFTER_KILL(1),
    NODE_KILLED(2);

    /** How often it comes in each later round. The slow ones are rare. */
    private final int share;

    Fault(int share) {
        this.share = share;
    }

    /** One of each, and then shuffled rounds. */
    static List<Fault> series(int length, Random random) {
        List<Fault> series = new ArrayList<>(List.of(values()));
        while (series.size() < length) {
            List<Fault> round = new ArrayList<>();
            Stream.of(values()).forEach(fault -> round.addAll(Collections.nCopies(fault.share, fault)));
            Collections.shuffle(round, random);
            series.addAll(round);
        }
        return series.subList(0, length);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
