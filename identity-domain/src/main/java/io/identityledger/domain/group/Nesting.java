package io.identityledger.domain.group;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One group placed in another. Windows are ignored, so that no later moment can reveal a cycle. */
public record Nesting(GroupId parent, GroupId child) {

    private static final int DEPTH_LIMIT = 32;

    private static final Rule<Chain> ACYCLIC = Rule.conflict(
            "group.cycle",
            "A group cannot be a member of itself, directly or through other groups",
            chain -> chain.above.stream()
                    .anyMatch(upper -> chain.below.stream().anyMatch(lower -> !Collections.disjoint(upper, lower))));
    private static final Rule<Chain> SHALLOW = Rule.conflict(
            "group.too-deep",
            "Groups nest at most " + DEPTH_LIMIT + " deep",
            chain -> chain.above.size() + chain.below.size() > DEPTH_LIMIT);

    /** The levels of groups on either side of a link. */
    private record Chain(List<Set<GroupId>> above, List<Set<GroupId>> below) {
        List<Finding> flaws() {
            List<Finding> cycle = ACYCLIC.findingsFor(this);
            return cycle.isEmpty() ? SHALLOW.findingsFor(this) : cycle;
        }
    }

    public static Rule<Nesting> isSoundAmong(Groups groups) {
        return nesting ->
                new Chain(levels(nesting.parent, groups::parentsOf), levels(nesting.child, groups::childrenOf)).flaws();
    }

    /** For a group whose links are all about to count again. */
    static Rule<GroupId> isSoundThrough(Groups groups) {
        return group -> {
            List<Set<GroupId>> below = levels(group, groups::childrenOf);
            return new Chain(levels(group, groups::parentsOf), below.subList(1, below.size())).flaws();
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
