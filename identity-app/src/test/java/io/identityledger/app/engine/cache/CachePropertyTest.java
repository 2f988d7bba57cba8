package io.identityledger.app.engine.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.identityledger.app.engine.log.chain.EventTypes;
import io.identityledger.app.platform.json.BundledFiles;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Race;
import io.identityledger.projections.version.QueryCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.DirectFieldAccessor;

/** The cache is never wrong. {@code -Dcache.seed=N} plays the scenes in another order, and through other nodes. */
class CachePropertyTest {
    private static Node uncached;

    private final Node node = Node.shared();
    private final Random random = new Random(Long.getLong("cache.seed", 21));

    @BeforeAll
    static void start() {
        uncached = Node.shared().beside(Map.of("IDENTITY_CACHE_MB", "0"));
    }

    @AfterAll
    static void stop() {
        uncached.close();
    }

    @Test
    void everyCachedAnswerIsTheUncachedOneAfterAnEventOfEveryType() {
        CacheComparison play = new CacheComparison(random, node.newTenant(), uncached, true);
        List<String> scenes = new ArrayList<>(Scene.ALL.keySet());
        Collections.shuffle(scenes, random);

        scenes.forEach(name -> Scene.ALL.get(name).accept(new Scene(play, name)));
        play.write("POST /deactivate");
        play.write("POST /erase");

        assertThat(node.sql("SELECT DISTINCT type FROM event WHERE tenant_id = ?::uuid")
                        .param(play.tenant().tenantId())
                        .query(String.class)
                        .list())
                .as("all but a restore, which is in the system log")
                .containsExactlyInAnyOrderElementsOf(allTypes()
                        .filter(type -> !type.equals("restore.completed"))
                        .toList());
    }

    @Test
    void aRestoredTenantIsSeenByNodesThatFoundItAbsent() {
        String id = Json.readObject(BundledFiles.text("/format-1/answers.json"))
                .get("tenant")
                .asString();
        CacheComparison play = new CacheComparison(random, node.tenant(id), uncached, true);
        play.watch("", "/users/ada.king", "/users/ada.king/roles", "/users/ada.king?revision=3", "/roles/Approver");
        IntStream.range(0, 2)
                .forEach(each -> Race.eitherNode(play.tenant(), each)
                        .get("/users/ada.king")
                        .expect(404));

        node.operator()
                .send(
                        "POST",
                        "/v1/restores",
                        BundledFiles.text("/format-1/export.jsonl").getBytes(UTF_8))
                .expect(201);

        play.compare("a restore");
        play.write("POST /users/ada.king/enable");
        play.write("DELETE /users/ada.king");
    }

    static Stream<Arguments> invalidations() {
        return Stream.of(
                Arguments.of("enablement", "user.disabled", EventImpacts.Entity.SUBJECT),
                Arguments.of("links", "membership.removed", EventImpacts.Entity.MEMBER),
                Arguments.of("links", "assignment.revoked", EventImpacts.Entity.MEMBER),
                Arguments.of("groups", "group.renamed", new EventImpacts.Shared(QueryCache.Topic.STRUCTURE)),
                Arguments.of("roles", "role.permissions-changed", new EventImpacts.Shared(QueryCache.Topic.ROLES)),
                Arguments.of(
                        "schedule", "scheduled-change.cancelled", new EventImpacts.Shared(QueryCache.Topic.SCHEDULE)));
    }

    @ParameterizedTest
    @MethodSource("invalidations")
    void theComparisonFailsWithoutOneInvalidation(String scene, String type, EventImpacts.Impact removed) {
        Set<EventImpacts.Impact> rest =
                new HashSet<>(node.part(EventImpacts.class).of(type).orElseThrow());
        assertThat(rest.remove(removed)).isTrue();

        assertThatThrownBy(() -> playWith(type, rest, scene))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("A cached answer to");
    }

    @Test
    void aTypeThatSaysNothingDropsEverything() {
        assertThatNoException().isThrownBy(() -> playWith("role.permissions-changed", null, "roles"));
    }

    @Test
    void onlyTypesThatExistAreDeclared() {
        assertThat(node.part(EventImpacts.class).types()).isSubsetOf(allTypes().toList());
    }

    /** @param impacts null for none declared */
    @SuppressWarnings("unchecked") // The field's own type.
    private void playWith(String type, Set<EventImpacts.Impact> impacts, String scene) {
        var declared = (Map<String, Set<EventImpacts.Impact>>)
                new DirectFieldAccessor(node.part(EventImpacts.class)).getPropertyValue("byType");
        Set<EventImpacts.Impact> right = declared.put(type, impacts);
        try {
            Scene.ALL
                    .get(scene)
                    .accept(new Scene(new CacheComparison(random, node.newTenant(), uncached, false), scene));
        } finally {
            declared.put(type, right);
        }
    }

    private static Stream<String> allTypes() {
        return EventTypes.all().stream().map(type -> EventTypes.of(type).value());
    }
}
