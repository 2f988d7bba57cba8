package io.identityledger.projections.access;

import io.identityledger.domain.value.Window;
import java.util.UUID;

/**
 * A link whose two ends exist, pointing from the member to the group or role.
 *
 * @param name the container's name
 * @param revision the change that made the link or last set its window
 */
public record Edge(UUID member, UUID container, boolean toRole, String name, Window window, long revision) {}
