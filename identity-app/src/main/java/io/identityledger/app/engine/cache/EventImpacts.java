package io.identityledger.app.engine.cache;

import static io.identityledger.projections.version.QueryCache.Topic.NAMES;
import static io.identityledger.projections.version.QueryCache.Topic.ROLES;
import static io.identityledger.projections.version.QueryCache.Topic.SCHEDULE;
import static io.identityledger.projections.version.QueryCache.Topic.STRUCTURE;

import io.identityledger.projections.version.QueryCache;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * What each type of event puts out of the cache's reach. An event of a type that is not listed drops everything of its
 * tenant's, which is always right, and is left so for the rare ones: erasure, redaction, restore and the tenant's own.
 */
@Component
class EventImpacts {
    sealed interface Impact {}

    enum Entity implements Impact {
        /** The aggregate that the event belongs to. */
        SUBJECT,
        /** The user or group that a link leads from. A group's links are a part of the structure. */
        MEMBER
    }

    record Shared(QueryCache.Topic topic) implements Impact {}

    private final Map<String, Set<Impact>> byType = new HashMap<>();

    EventImpacts() {
        declare("user", "registered restored enabled disabled window-changed external-id-changed display-name-changed");
        declare("user", "name-changed emails-changed email-verified phone-numbers-changed addresses-changed");
        declare("user", "attributes-changed profile-changed");
        declare("user", "password-changed password-rehashed password-removed new-password-required");
        declare("user", "username-changed deleted", NAMES);

        declare("group", "created described external-id-changed ownership-changed");
        declare("group", "rule-changed rule-applying rule-applied");
        declare("group", "restored", STRUCTURE);
        declare("group", "renamed deleted", STRUCTURE, NAMES);

        declare("role", "created described ownership-changed permissions-changed", ROLES);
        declare("role", "restored nesting-changed", ROLES, STRUCTURE);
        declare("role", "renamed deleted", ROLES, STRUCTURE, NAMES);

        declare("membership", "added removed window-changed", Set.of(Entity.SUBJECT, Entity.MEMBER));
        declare("assignment", "granted revoked window-changed", Set.of(Entity.SUBJECT, Entity.MEMBER));

        declare("scheduled-change", "scheduled applied failed cancelled", SCHEDULE);
        declare("factor", "added removed enrolment-required recovery-codes-replaced");
        declare("provider-link", "added removed");
        declare("invitation", "offered redefined redeemed withdrawn");
        declare("access-request", "made approved denied withdrawn");
        declare("separation-exception", "granted withdrawn");
        declare("review", "opened changed closing closed");
        declare("review-item", "decided");
    }

    /** Empty if the type says nothing about what it touches. */
    Optional<Set<Impact>> of(String type) {
        return Optional.ofNullable(byType.get(type));
    }

    Set<String> types() {
        return Collections.unmodifiableSet(byType.keySet());
    }

    private void declare(String noun, String verbs, QueryCache.Topic... topics) {
        declare(
                noun,
                verbs,
                Stream.<Impact>concat(
                                Stream.of(Entity.SUBJECT), Arrays.stream(topics).map(Shared::new))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private void declare(String noun, String verbs, Set<Impact> impacts) {
        Arrays.stream(verbs.split(" ", -1)).forEach(verb -> byType.put(noun + "." + verb, impacts));
    }
}
