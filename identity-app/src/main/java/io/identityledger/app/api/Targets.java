package io.identityledger.app.api;

import static java.util.Objects.requireNonNull;

import io.identityledger.domain.id.Id;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.directory.WorkingDirectory;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entities that a command's path names. A path variable is called after the kind of entity it stands for. */
public record Targets(Call call, WorkingDirectory directory) {
    private static final Map<String, Table<?>> BY_VARIABLE = Map.of(
            "user",
            Tables.USERS,
            "group",
            Tables.GROUPS,
            "child",
            Tables.GROUPS,
            "role",
            Tables.ROLES,
            "invitation",
            Tables.INVITATIONS,
            "key",
            Tables.API_KEYS);
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?(\\d{1,18})\"?");

    void expect() {
        variables().forEach(variable -> directory.expect(table(variable), call.ref(variable)));
    }

    /** Compares with the innermost thing that the path names: a link, an entity, or the tenant. */
    void requireMatch(String tags) {
        Optional<Long> revision = innermost().map(Version::revision);
        if (revision.isEmpty()
                || Arrays.stream(tags.split(",", -1)).noneMatch(tag -> matches(tag.strip(), revision.get()))) {
            throw Refusal.Kind.STALE.at(
                    "If-Match", "resource.changed", "The resource is not as it was when this tag was read");
        }
    }

    /** The member named by a path that ends in one. */
    public Member member() {
        String variable = variables().get(variables().size() - 1);
        return new Member(
                variable.equals("user") ? Member.Type.USER : Member.Type.GROUP,
                get(variable).id());
    }

    private Optional<? extends Version<?>> innermost() {
        List<String> variables = variables();
        if (variables.isEmpty()) {
            return directory.find(Tables.TENANTS, Ref.to(call.log()));
        }
        Id first = get(variables.get(0)).state().id();
        if (variables.size() == 2 && !(first instanceof UserId)) {
            Table<?> links = first instanceof RoleId ? Tables.ASSIGNMENTS : Tables.MEMBERSHIPS;
            return directory.find(links, Ref.to(LinkId.of(first, member())));
        }
        return Optional.of(get(variables.get(variables.size() - 1)));
    }

    private Version<?> get(String variable) {
        return directory.get(table(variable), call.ref(variable));
    }

    private List<String> variables() {
        return call.route().path().variables().stream()
                .filter(BY_VARIABLE::containsKey)
                .toList();
    }

    private static Table<?> table(String variable) {
        return requireNonNull(BY_VARIABLE.get(variable));
    }

    private static boolean matches(String tag, long revision) {
        Matcher parts = TAG.matcher(tag);
        return tag.equals("*") || (parts.matches() && Long.parseLong(parts.group(1)) == revision);
    }
}
