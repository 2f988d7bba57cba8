package io.identityledger.projections.version;

import java.util.List;
import java.util.function.Supplier;

/** Where the results of small queries can be kept, for as long as they cannot have changed. */
public interface Memory {
    Memory NONE = new Memory() {
        @Override
        public <T> T recall(List<Object> question, Supplier<T> query) {
            return query.get();
        }
    };

    /** @param question must hold all that the answer depends on within its tenant, and must not depend on the time */
    <T> T recall(List<Object> question, Supplier<T> query);
}
