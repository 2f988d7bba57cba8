package io.identityledger.domain.role;

import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.LinkId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.role.RoleCommand.CreateRole;
import io.identityledger.domain.value.Name;
import io.identityledger.domain.value.Prose;
import java.util.Arrays;

/** The roles that every tenant has, which give rights over the directory itself. They go to users only. */
public enum BuiltInRole {
    ADMINISTRATOR("Administrator", "May do everything in this tenant", Scope.ADMIN),
    AUDITOR("Auditor", "May read this tenant at any moment, and change nothing", Scope.AUDIT);

    private final String title;
    private final String description;
    private final Scope scope;

    BuiltInRole(String title, String description, Scope scope) {
        this.title = title;
        this.description = description;
        this.scope = scope;
    }

    public RoleId in(TenantId tenant) {
        return new RoleId(Ids.derived(tenant, title));
    }

    public LinkId assignmentTo(UserId user, TenantId tenant) {
        return LinkId.of(in(tenant), Member.of(user));
    }

    public Scope scope() {
        return scope;
    }

    public CreateRole creation(TenantId tenant) {
        return new CreateRole(in(tenant), Name.of(title), Prose.of(description), false);
    }

    public static boolean includes(RoleId role, TenantId tenant) {
        return Arrays.stream(values()).anyMatch(builtIn -> builtIn.in(tenant).equals(role));
    }
}
