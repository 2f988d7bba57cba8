package io.identityledger.app.platform.drill;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** One kind of client, in a tenant of its own. */
interface Load {
    DrillTenant tenant();

    /** Does one piece of work, through any fault. */
    void step(int number);

    /** Compares the tenant's whole log with what was acknowledged, once all work has stopped. */
    default void checkLog(List<JsonNode> events) {}

    String summary();
}
