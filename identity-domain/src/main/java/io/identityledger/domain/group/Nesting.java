package io.identityledger.domain.group;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One group placed in another. Windows are ignored, so that no later moment can reveal a cycle. */
public record Nesting(GroupId parent, GroupId child) {

    private static final int DEPTH_LIMIT = 32;

    public static Rule<Nesting> isSoundAmong(Groups groups) {
        Rule<Nesting> acyclic = Rule.conflict(
                "group.cycle",
                "A group cannot be a member of itself, directly or through other groups",
                nesting -> levels(nesting.parent, groups::parentsOf).stream()
                        .anyMatch(level -> level.contains(nesting.child)));
        Rule<Nesting> shallow = Rule.conflict(
                "group.too-deep",
                "Groups nest at most " + DEPTH_LIMIT + " deep",
                nesting -> levels(nesting.parent, groups::parentsOf).size()
                                + levels(nesting.child, groups::childrenOf).size()
                        > DEPTH_LIMIT);
        return nesting -> {
            List<Finding> cycle = acyclic.findingsFor(nesting);
            return cycle.isEmpty() ? shallow.findingsFor(nesting) : cycle;
        };
    }

    /** The groups at each distance from the start. There are as many levels as the longest chain has groups. */
    private static List<Set<GroupId>> levels(GroupId start, Function<GroupId, List<GroupId>> neighbours) {
        List<Set<GroupId>> levels = new ArrayList<>();
        Set<GroupId> level = Set.of(start);
        while (!level.isEmpty() && levels.size() <= DEPTH_LIMIT) {
            levels.add(level);
            level = level.stream()
                    .flatMap(group -> neighbours.apply(group).stream())
                    .collect(Collectors.toSet());
        }
        return levels;
    }
}
