package io.identityledger.app.governance.rule;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.warning.SyncWarnings;
import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.ChangeReaction;
import io.identityledger.app.governance.chore.Chore;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.group.Group;
import io.identityledger.domain.group.GroupCommand;
import io.identityledger.domain.group.GroupEvent;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.model.Entity;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.working.WorkingDirectory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the members of groups as their rules have them, in the change that moves a user or a rule. */
@Component
record RuledMemberships(RuleMatcher matcher, JdbcClient jdbc) implements ChangeReaction {
    private static final String FIRST_USERS =
            "SELECT id, octet_length(state) AS bytes FROM user_version WHERE tenant_id = ? AND superseded_at IS NULL LIMIT ?";

    @Override
    public void follow(Change change, @Nullable Entity before, Entity after) {
        if (after instanceof User user && user.exists()) {
            followUser(change, (User) before, user);
        } else if (after instanceof Group group
                && group.applyingRuleSince() != null
                && change.lastEvent() instanceof GroupEvent.GroupRuleApplying) {
            beginApplying(change, group);
        } else if (after instanceof Link link && !link.exists() && link.member().typedId() instanceof UserId user) {
            admitLeftOut(change, user);
        }
    }

    /** Puts these users' memberships right. */
    void align(Change change, Group group, Collection<UserId> users) {
        WorkingDirectory directory = change.directory();
        users.forEach(user -> directory.expect(Tables.USERS, user));
        RuleMatcher.Mismatches wrong = matcher.compare(
                GroupRule.of(requireNonNull(group.rule())),
                change.transaction().tenant(),
                group.id(),
                users.stream()
                        .flatMap(user -> directory.last(Tables.USERS, user).stream())
                        .toList(),
                directory);
        wrong.ids()
                .forEach(user -> change.transaction()
                        .expect(LinkId.of(group.id(), Member.of(user)).value()));
        directory.holdings().expect(wrong.ids());
        wrong.surplus().forEach(user -> change.send(new LinkCommand.RemoveMember(group.id(), Member.of(user.id()))));
        wrong.missing().forEach(user -> admit(change, group.id(), user.id()));
    }

    /**
     * Only a user who comes to match or stops matching is moved, so that a removal by hand or by a review is not undone by the next
     * edit. Removals come first, so that a move between two separated roles is no conflict.
     */
    private void followUser(Change change, @Nullable User before, User user) {
        boolean arrives = before == null || !before.exists();
        List<GroupId> joined = new ArrayList<>();
        for (Group group : change.directory().ruledGroups()) {
            GroupRule rule = GroupRule.of(requireNonNull(group.rule()));
            boolean matches = rule.matches(user);
            boolean moves = before == null ? matches : arrives || rule.matches(before) != matches;
            if (!moves) {
                continue;
            }
            if (!matches) {
                change.send(new LinkCommand.RemoveMember(group.id(), Member.of(user.id())));
            } else if (!choseOwnName(change, before, user, rule)) {
                joined.add(group.id());
            }
        }
        joined.forEach(group -> admit(change, group, user.id()));
    }

    /** A removal may have ended the conflict that kept a user out of a group. Where they have once been a member, it was something else. */
    private void admitLeftOut(Change change, UserId id) {
        WorkingDirectory directory = change.directory();
        List<Group> ruled = directory.ruledGroups();
        if (ruled.isEmpty() || directory.holdings().separations().isEmpty()) {
            return;
        }
        directory
                .find(Tables.USERS, Ref.to(id))
                .filter(found -> found.withheld().isEmpty())
                .map(Version::state)
                .ifPresent(user -> {
                    for (Group group : ruled) {
                        GroupRule rule = GroupRule.of(requireNonNull(group.rule()));
                        if (rule.matches(user)
                                && !change.hasHeardOf(LinkId.of(group.id(), Member.of(id)))
                                && !choseOwnName(change, user, user, rule)) {
                            admit(change, group.id(), id, stillForbidden -> {});
                        }
                    }
                });
    }

    /** For a user whom the rule matches: whether it reads a username that they gave themselves. */
    private boolean choseOwnName(Change change, @Nullable User before, User user, GroupRule rule) {
        if (!rule.readsUsername()) {
            return false;
        }
        return before == null
                ? change.provenance().actor().equals(Actor.of(user.id()))
                : matcher.matching(rule, change.transaction().tenant(), List.of(user))
                        .isEmpty();
    }

    /** A small directory is gone through at once. A larger one is left to {@link RuleApplications}. */
    private void beginApplying(Change change, Group group) {
        GroupRule rule = GroupRule.of(requireNonNull(group.rule()));
        Map<UserId, Integer> sizes = new LinkedHashMap<>();
        jdbc.sql(FIRST_USERS)
                .params(change.transaction().tenant().value(), Chore.STEP + 1)
                .query(row -> {
                    sizes.put(new UserId(row.getObject("id", UUID.class)), row.getInt("bytes"));
                });
        List<User> unwritten = change.directory().table(Tables.USERS).unwritten();
        unwritten.forEach(user -> sizes.putIfAbsent(user.id(), 0));
        boolean small = sizes.size() <= Chore.STEP
                && sizes.values().stream().mapToLong(bytes -> bytes).sum() <= ByteBudget.STEP.bytes()
                && !change.isLarge();
        // Who registered a user is known only once that is stored.
        if (small && (unwritten.isEmpty() || !rule.readsUsername())) {
            align(change, group, sizes.keySet());
            change.send(new GroupCommand.FinishApplyingRule(group.id()));
        }
    }

    /** A membership that cannot be made is left out and reported, and the rest of the change goes on. */
    private static void admit(Change change, GroupId group, UserId user) {
        admit(change, group, user, cause -> {
            Finding warning = new Finding(
                    Finding.Severity.WARNING,
                    "rule",
                    cause.code(),
                    "Left out of the group "
                            + change.directory()
                                    .existing(Tables.GROUPS, group)
                                    .orElseThrow()
                                    .name() + ", although its rule matches. " + cause.message());
            SyncWarnings.record(change, user, group, warning);
            if (change.caller().has(Scope.READ)) {
                change.warn(new Notification(List.of(warning)));
            }
        });
    }

    private static void admit(Change change, GroupId group, UserId user, Consumer<Finding> ifForbidden) {
        try {
            change.send(new LinkCommand.AdmitByRule(group, Member.of(user)));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.CONFLICT) {
                throw refusal;
            }
            ifForbidden.accept(refusal.errors().get(0));
        }
    }
}
