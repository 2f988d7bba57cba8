package io.identityledger.example;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/**
 * This service's own copy of what it needs. The cursors are saved with it, so each event is applied exactly once.
 *
 * @param names of users and roles, by id
 * @param holders user ids by role id
 */
record Teams(Map<String, String> cursors, Map<String, String> names, Map<String, Set<String>> holders) {
    static Teams empty() {
        return new Teams(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    }

    void apply(JsonNode event) {
        String subject = event.path("subject").asString();
        JsonNode data = event.path("data");
        switch (event.path("type").asString()) {
            case "identity.user.registered.v1", "identity.user.username-changed.v1", "identity.user.restored.v1" ->
                name(subject, data.path("username"));
            case "identity.role.created.v1", "identity.role.renamed.v1" -> name(subject, data.path("name"));
            case "identity.user.erased.v1" -> names.remove(subject);
            case "identity.tenant.erased.v1" -> names.clear();
            case "identity.access.granted.v1" -> team(data).add(subject);
            case "identity.access.revoked.v1" -> team(data).remove(subject);
            default -> {
                // New types may appear in any release.
            }
        }
    }

    /** The feeds run apart, so an id stands in for a name that has not arrived yet. */
    Map<String, List<String>> byName() {
        Map<String, List<String>> teams = new TreeMap<>();
        holders.forEach((role, users) -> {
            if (!users.isEmpty()) {
                teams.put(
                        names.getOrDefault(role, role),
                        users.stream()
                                .map(user -> names.getOrDefault(user, user))
                                .sorted()
                                .toList());
            }
        });
        return teams;
    }

    /** A value that has been erased since is missing from its event. */
    private void name(String id, JsonNode name) {
        if (name.isString()) {
            names.put(id, name.stringValue());
        }
    }

    private Set<String> team(JsonNode data) {
        return holders.computeIfAbsent(data.path("roleId").asString(), role -> new TreeSet<>());
    }
}
