package io.identityledger.app.directory.access;

import io.identityledger.app.directory.evidence.Evidence;
import io.identityledger.app.directory.evidence.EvidenceReader;
import io.identityledger.app.directory.evidence.EvidencedLink;
import io.identityledger.app.platform.json.JsonName;
import io.identityledger.domain.user.User;
import io.identityledger.projections.access.AccessPath;
import io.identityledger.projections.access.LaterPath;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths by which one user has one role, or is in one group, for an unbroken time: the first, and each that takes over. */
record PathSequence(User user, AccessPath first, List<LaterPath> later) {
    @JsonName("LaterPath")
    record Later(Instant from, List<PathStep> via, List<Evidence> evidence) {}

    Stream<EvidencedLink.AtRevision> links() {
        return Stream.concat(Stream.of(first), later.stream().map(LaterPath::path))
                .flatMap(path -> EvidencedLink.along(path, user).stream());
    }

    @Nullable
    List<Evidence> evidence(EvidenceReader.Found found) {
        return found.of(() -> EvidencedLink.along(first, user));
    }

    /** They are shown only as part of the evidence. */
    @Nullable
    List<Later> laterPaths(EvidenceReader.Found found) {
        List<Later> shown = later.stream()
                .flatMap(next -> Stream.ofNullable(found.of(() -> EvidencedLink.along(next.path(), user)))
                        .map(evidence -> new Later(next.from(), PathStep.along(next.path()), evidence)))
                .toList();
        return shown.isEmpty() ? null : shown;
    }
}
