package io.identityledger.app.directory.access;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.evidence.Evidence;
import io.identityledger.app.directory.evidence.EvidenceReader;
import io.identityledger.app.directory.evidence.EvidenceSheet;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.projections.access.AccessHistory;
import io.identityledger.projections.access.Holders;
import io.identityledger.projections.access.LaterPath;
import io.identityledger.projections.access.Tenures;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user who holds a role or is in a group.
 *
 * @param revision the change that made the last link: the role's assignment, or the membership of the group
 */
record HolderAnswer(
        UserId id,
        @Nullable Username username,
        List<PathStep> via,
        long revision,
        @Nullable Instant until,
        @Nullable List<Evidence> evidence,
        @Nullable List<PathSequence.Later> laterPaths,
        @Nullable List<HeldPeriod> periods,
        @Nullable List<Withheld> withheld) {
    static final CsvLayout<HolderAnswer> SHEET =
            CsvLayout.of("id,username,via,revision,from,until,withheld", HolderAnswer::rows);

    static EvidenceReader.Claim<HolderAnswer> at(Holders.Holder holder) {
        PathSequence paths = new PathSequence(holder.user().state(), holder.path(), holder.later());
        return new EvidenceReader.Claim<>(
                Seek.Position.of(holder.user().id()), paths::links, found -> of(holder, found, null));
    }

    static EvidenceReader.Claim<HolderAnswer> over(
            Tenures.Tenure tenure, Version<User> user, Map<AccessHistory.Holding, List<LaterPath>> history) {
        List<PathSequence> paths = HeldPeriod.sequences(tenure, user.state(), history);
        return new EvidenceReader.Claim<>(
                Seek.Position.of(user.id()),
                () -> HeldPeriod.links(paths),
                found ->
                        of(new Holders.Holder(user, paths.get(0).first()), found, HeldPeriod.of(tenure, paths, found)));
    }

    Stream<EvidenceSheet.Entry> entries() {
        return periods == null
                ? entries(null, until, via, evidence, laterPaths)
                : periods.stream()
                        .flatMap(held ->
                                entries(held.from(), held.until(), held.via(), held.evidence(), held.laterPaths()));
    }

    /** One for each path, all with the end of the access as a whole. */
    private Stream<EvidenceSheet.Entry> entries(
            @Nullable Instant from,
            @Nullable Instant end,
            List<PathStep> first,
            @Nullable List<Evidence> ofFirst,
            @Nullable List<PathSequence.Later> later) {
        String name = CsvLayout.valueOrCause(username, "username", withheld);
        return Stream.concat(
                Stream.of(new EvidenceSheet.Entry(
                        id.value(), name, PathStep.names(first), from, end, requireNonNull(ofFirst))),
                Stream.ofNullable(later)
                        .flatMap(List::stream)
                        .map(path -> new EvidenceSheet.Entry(
                                id.value(), name, PathStep.names(path.via()), path.from(), end, path.evidence())));
    }

    private static HolderAnswer of(
            Holders.Holder holder, EvidenceReader.Found found, @Nullable List<HeldPeriod> periods) {
        User user = holder.user().state();
        PathSequence paths = new PathSequence(user, holder.path(), holder.later());
        return new HolderAnswer(
                user.id(),
                user.username(),
                PathStep.along(holder.path()),
                holder.path().last().revision(),
                holder.until(),
                paths.evidence(found),
                paths.laterPaths(found),
                periods,
                holder.user().withheldOf("username"));
    }

    private Stream<CsvLayout.Row> rows() {
        Object cause = withheld == null ? null : withheld.get(0).cause();
        return periods == null
                ? Stream.of(CsvLayout.Row.of(id, username, PathStep.names(via), revision, null, until, cause))
                : periods.stream()
                        .map(held -> CsvLayout.Row.of(
                                id, username, PathStep.names(held.via()), null, held.from(), held.until(), cause));
    }
}
