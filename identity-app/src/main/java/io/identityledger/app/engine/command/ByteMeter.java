package io.identityledger.app.engine.command;

import io.identityledger.app.platform.capacity.HeavyWork;
import io.identityledger.app.platform.capacity.Permit;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.version.WorkingTable;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bytes that one transaction holds: each entity as a command leaves it, and each large one that it reads. It
 * refuses a change that is too large, and has a transaction that grows heavy wait for its turn.
 */
final class ByteMeter implements WorkingTable.Meter, AutoCloseable {

    static final int CHANGE_LIMIT = 16 << 20;

    /** How many entities a request can name is bounded, so ordinary ones are not counted when they are only read. */
    private static final int ORDINARY_BYTES = 1 << 10;

    /** An earlier release let users grow without limit, and each of those can still be disabled, edited or erased. */
    private static final int MOST_FOR_ONE_ENTITY = 2 << 20;

    /** What a link counts that is read with all the others of its group. */
    private static final int LINK_BYTES = 32;

    private final HeavyWork heavyWork;
    private final TenantId tenant;
    private final Set<UUID> readByChange = new HashSet<>();
    private @Nullable Permit turn;
    private @Nullable Refusal turnRefused;
    private boolean inChange;
    private long ofChange;
    private long held;
    private long flushed;

    ByteMeter(HeavyWork heavyWork, TenantId tenant) {
        this.heavyWork = heavyWork;
        this.tenant = tenant;
    }

    <R extends @Nullable Object> R duringChange(Supplier<R> change) {
        inChange = true;
        try {
            return change.get();
        } finally {
            inChange = false;
            ofChange = 0;
            readByChange.clear();
        }
    }

    @Override
    public void reading(UUID id, int bytes) {
        if (inChange && bytes > ORDINARY_BYTES && readByChange.add(id)) {
            add(bytes - ORDINARY_BYTES);
        }
    }

    @Override
    public void readingMany(long count) {
        addAll(count * LINK_BYTES);
    }

    void add(long entityBytes) {
        held += Math.max(0, entityBytes - MOST_FOR_ONE_ENTITY);
        addAll(Math.min(entityBytes, MOST_FOR_ONE_ENTITY));
    }

    void addAll(long bytes) {
        held += bytes;
        ofChange += bytes;
        requireRoom();
    }

    long ofChange() {
        return ofChange;
    }

    void requireRoom() {
        if (ofChange > CHANGE_LIMIT) {
            throw Refusal.Kind.TOO_LARGE.because(
                    "change.too-large",
                    "The users, groups, roles and links that one change reads and writes may come to at most 16 MiB; split it");
        }
        if (turnRefused != null) {
            throw turnRefused;
        }
        if (turn == null && held > HeavyWork.LARGE_BYTES) {
            try {
                turn = heavyWork.takeTurnToWrite(tenant);
            } catch (Refusal busy) {
                turnRefused = busy;
                throw busy;
            }
        }
    }

    /** What was undone still counts, since what it read is still in memory. */
    long held() {
        return held;
    }

    /** What it holds, and all that it has flushed. */
    long total() {
        return flushed + held;
    }

    void flushed() {
        flushed += held;
        held = 0;
    }

    @Override
    public void close() {
        if (turn != null) {
            turn.close();
            turn = null;
        }
    }
}
