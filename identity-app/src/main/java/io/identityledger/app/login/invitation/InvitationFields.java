package io.identityledger.app.login.invitation;

import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.invitation.Terms;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An invitation's terms as callers write them. */
record InvitationFields(
        Prose description,
        @Nullable Instant from,
        @Nullable Instant until,
        @Nullable Integer maxUses,

        @Description("The groups that a registrant joins, by name or id") @Nullable
        List<String> groups,

        @Description("Mails the link to this address. Only when the invitation is offered") @Nullable
        EmailAddress mailTo) {
    private static final int MOST_GROUPS = 100;

    InvitationFields {
        Terms unused = new Terms(description, from, until, maxUses);
        if (groups != null && groups.size() > MOST_GROUPS) {
            throw Refusal.Kind.INVALID.at("groups", "list.too-long", "Must have at most " + MOST_GROUPS + " entries");
        }
    }

    static InvitationFields of(Terms terms) {
        return new InvitationFields(
                terms.description(),
                terms.from(),
                terms.until(),
                terms.maxUses(),
                terms.groups() == null
                        ? null
                        : terms.groups().stream()
                                .map(group -> group.value().toString())
                                .toList(),
                null);
    }

    /** @param known groups that need not exist any more */
    Terms terms(WorkingDirectory directory, List<GroupId> known) {
        try {
            return new Terms(
                    description,
                    from,
                    until,
                    maxUses,
                    Stream.ofNullable(groups)
                            .flatMap(List::stream)
                            .map(Ref::parse)
                            .map(ref -> known.stream()
                                    .filter(id -> Ref.to(id).equals(ref))
                                    .findAny()
                                    .orElseGet(() -> directory
                                            .get(Tables.GROUPS, ref)
                                            .state()
                                            .id()))
                            .distinct()
                            .toList());
        } catch (Refusal refusal) {
            throw refusal.within("groups").as(Refusal.Kind.INVALID);
        }
    }
}
