package io.identityledger.projections.version;

import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** Where the results of small queries can be kept, for as long as they cannot have changed. */
public interface QueryCache {
    /** Something that many entities bear on. */
    enum Topic {
        /** Which groups and roles exist, what they are called, and the links from groups. */
        STRUCTURE,
        /** Anything about a role itself. */
        ROLES,
        /** Names that have been given up. */
        NAMES,
        /** Which changes are pending. */
        SCHEDULE
    }

    QueryCache NONE = new QueryCache() {
        @Override
        public <T> T recall(List<Object> question, Supplier<T> query) {
            return query.get();
        }
    };

    /** @param question must hold all that the answer depends on within its tenant, and must not depend on the time */
    <T> T recall(List<Object> question, Supplier<T> query);

    /**
     * A revision, no later than the given one, since which neither the entity nor a link from it has changed. A question
     * that holds this one instead has its answer for longer.
     */
    default long unchangedSince(UUID entity, long revision) {
        return revision;
    }

    default long unchangedSince(Topic topic, long revision) {
        return revision;
    }
}
