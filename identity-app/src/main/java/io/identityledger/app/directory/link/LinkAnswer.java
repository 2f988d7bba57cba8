package io.identityledger.app.directory.link;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.evidence.Evidence;
import io.identityledger.app.directory.evidence.EvidenceSheet;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.domain.group.Group;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.value.Name;
import io.identityledger.projections.access.DirectLinks;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A direct member of a group, or a direct holder of a role.
 *
 * @param id the user's or group's
 * @param revision the change that made the link or last set its window
 */
public record LinkAnswer(
        Member.Type type,
        UUID id,
        @Nullable Username username,
        @Nullable Name name,
        @Nullable Instant from,
        @Nullable Instant until,
        boolean inForce,
        long revision,
        @Nullable List<Evidence> evidence,
        @Nullable List<Withheld> withheld) {
    public static final CsvLayout<LinkAnswer> SHEET = CsvLayout.of(
            "type,id,name,from,until,inForce,revision",
            link -> Stream.of(CsvLayout.Row.of(
                    link.type, link.id, link.label(), link.from, link.until, link.inForce, link.revision)));

    public static LinkAnswer of(DirectLinks.Linked linked, Instant instant, @Nullable List<Evidence> evidence) {
        Link link = linked.link().state();
        Named member = linked.member().state();
        return new LinkAnswer(
                link.member().type(),
                link.member().id(),
                member instanceof User user ? user.username() : null,
                member instanceof Group group ? group.name() : null,
                link.window().from(),
                link.window().until(),
                link.window().contains(instant),
                linked.link().revision(),
                evidence,
                linked.member().withheldOf("username"));
    }

    public Stream<EvidenceSheet.Entry> entries() {
        return Stream.of(new EvidenceSheet.Entry(id, label(), "", from, until, requireNonNull(evidence)));
    }

    private String label() {
        return CsvLayout.valueOrCause(name != null ? name : username, "username", withheld);
    }
}
