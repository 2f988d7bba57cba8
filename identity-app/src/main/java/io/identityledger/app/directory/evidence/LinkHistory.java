package io.identityledger.app.directory.evidence;

import io.identityledger.domain.value.Window;
import io.identityledger.projections.sql.Literals;
import io.identityledger.projections.sql.Times;
import io.identityledger.projections.version.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The revisions in which one link was made and amended, as far as a snapshot knows them.
 *
 * @param origin the change that made it
 * @param last the last change before the pair was linked anew, or else the snapshot's
 * @param amendments how many there are
 */
record LinkHistory(UUID id, long origin, long last, int amendments) {
    static final int MOST_AMENDMENTS = 1000;

    /** The link's window as one change set it. */
    record Setting(long revision, Window window) {}

    /** A removal's row covers no revision. */
    private static final String VERSIONS = """
            SELECT * FROM (
                SELECT tenant_id, id, from_revision, to_revision, validity FROM membership_version
                UNION ALL
                SELECT tenant_id, id, from_revision, to_revision, validity FROM assignment_version) v
            WHERE tenant_id = :tenant AND id = link.id AND to_revision > from_revision
            """;

    private static final String EXTENTS = """
            SELECT link.id, origin, last, (SELECT count(*) FROM (%s) v WHERE from_revision > origin AND from_revision <= last) AS amendments
            FROM unnest(:ids::uuid[], :revisions::bigint[]) WITH ORDINALITY AS link (id, revision, place),
                 link_origin(:tenant, link.id, link.revision) origin,
                 LATERAL (SELECT least(min(revision) - 1, :revision) AS last FROM event
                          WHERE tenant_id = :tenant AND stream_id = link.id AND revision > origin
                            AND type IN ('membership.added', 'assignment.granted')) anew
            ORDER BY place
            """.formatted(VERSIONS);

    private static final String SETTINGS = """
            SELECT place, from_revision, lower(validity), upper(validity)
            FROM unnest(:ids::uuid[], :origins::bigint[], :lasts::bigint[]) WITH ORDINALITY AS link (id, origin, last, place),
                 LATERAL ((%1$s AND from_revision = origin)
                          UNION ALL
                          (%1$s AND from_revision > origin AND from_revision <= last ORDER BY from_revision DESC LIMIT :most)) v
            ORDER BY place, from_revision
            """.formatted(VERSIONS);

    static Map<EvidencedLink.AtRevision, LinkHistory> of(List<EvidencedLink.AtRevision> links, Snapshot snapshot) {
        List<LinkHistory> histories = snapshot.sql(EXTENTS)
                .param(
                        "ids",
                        Literals.of(links.stream().map(at -> at.link().id()).toList()))
                .param(
                        "revisions",
                        Literals.of(links.stream()
                                .map(EvidencedLink.AtRevision::revision)
                                .toList()))
                .query((row, index) -> new LinkHistory(
                        row.getObject("id", UUID.class),
                        row.getLong("origin"),
                        row.getLong("last"),
                        row.getInt("amendments")))
                .list();
        return IntStream.range(0, links.size()).boxed().collect(Collectors.toMap(links::get, histories::get));
    }

    /** For each link, its making and then its latest amendments. */
    static Map<LinkHistory, List<Setting>> settings(List<LinkHistory> links, Snapshot snapshot) {
        Map<LinkHistory, List<Setting>> settings = new HashMap<>();
        snapshot.sql(SETTINGS)
                .param("ids", Literals.of(links.stream().map(LinkHistory::id).toList()))
                .param(
                        "origins",
                        Literals.of(links.stream().map(LinkHistory::origin).toList()))
                .param(
                        "lasts",
                        Literals.of(links.stream().map(LinkHistory::last).toList()))
                .param("most", MOST_AMENDMENTS)
                .query(row -> {
                    settings.computeIfAbsent(links.get(row.getInt("place") - 1), link -> new ArrayList<>())
                            .add(new Setting(row.getLong("from_revision"), Times.readWindow(row)));
                });
        return settings;
    }

    int listed() {
        return Math.min(amendments, MOST_AMENDMENTS);
    }
}
