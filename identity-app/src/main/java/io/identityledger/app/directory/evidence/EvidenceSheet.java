package io.identityledger.app.directory.evidence;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.app.engine.api.route.Period;
import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.model.Withheld;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evidence as CSV: one row for each grant and amendment, so that any row can be read alone. */
public final class EvidenceSheet {
    private static final String LINK_COLUMNS =
            "step,linkType,memberId,member,containerId,container,act,actFrom,actUntil,byType,byId,by,at,reason,revision,requestedBy,requestedAt,requestReason";

    private EvidenceSheet() {}

    /** The rows of one holder or member at one time, which all start alike. */
    public record Entry(
            UUID id,
            String name,
            String via,
            @Nullable Instant from,
            @Nullable Instant until,
            List<Evidence> evidence) {}

    /** @param container the role or group that was asked about */
    public static <T> CsvLayout<T> of(
            Named container, DirectoryView view, Period period, Function<T, Stream<Entry>> entries) {
        EvidencedLink.LinkEnd asked = EvidencedLink.LinkEnd.of(container);
        CsvLayout.Row question = CsvLayout.Row.of(
                asked.id(), asked.name(), view.instant(), view.pinned().forecast(), period.from(), period.to());
        // A time that is cut off by the period's end has not ended.
        Predicate<Instant> ended =
                until -> !period.isGiven() || (!until.isAfter(view.instant()) && period.contains(until));
        return CsvLayout.of(
                asked.type() + "Id," + asked.type()
                        + ",asOf,forecast,periodFrom,periodTo,holderId,holder,via,from,until," + LINK_COLUMNS,
                item -> entries.apply(item)
                        .flatMap(entry -> rows(
                                question.and(
                                        entry.id,
                                        entry.name,
                                        entry.via,
                                        entry.from,
                                        Optional.ofNullable(entry.until)
                                                .filter(ended)
                                                .orElse(null)),
                                entry)));
    }

    public static String name(NamedActor actor, @Nullable List<Withheld> withheld) {
        return actor.type() == Actor.Type.OPERATOR || actor.type() == Actor.Type.SYSTEM
                ? Json.name(actor.type())
                : CsvLayout.valueOrCause(actor.name(), "username", withheld);
    }

    private static Stream<CsvLayout.Row> rows(CsvLayout.Row start, Entry entry) {
        return IntStream.range(0, entry.evidence.size()).boxed().flatMap(step -> {
            Evidence evidence = entry.evidence.get(step);
            EvidencedLink link = evidence.link();
            CsvLayout.Row row = start.and(
                    step + 1,
                    link.type(),
                    link.member().id(),
                    requireNonNullElse(link.member().name(), entry.name),
                    link.container().id(),
                    link.container().name());
            Stream<CsvLayout.Row> leftOut = Stream.ofNullable(evidence.earlierAmendments())
                    .map(count -> row.and(
                            count + " earlier amendments",
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null));
            return Stream.concat(
                    Stream.concat(Stream.of(act(row, "granted", evidence.grant())), leftOut),
                    evidence.amendments().stream().map(amendment -> act(row, "amended", amendment)));
        });
    }

    private static CsvLayout.Row act(CsvLayout.Row link, String kind, Evidence.Amendment act) {
        Attribution.ApprovedRequest request = act.request();
        CsvLayout.Row row = link.and(
                kind,
                act.window().from(),
                act.window().until(),
                act.by().type(),
                act.by().id(),
                name(act.by(), act.withheld()),
                act.at(),
                CsvLayout.valueOrCause(act.reason(), "reason", act.withheld()),
                act.revision());
        return request == null
                ? row.and(null, null, null)
                : row.and(
                        request.requestedBy().name(),
                        request.requestedAt(),
                        CsvLayout.valueOrCause(request.reason(), "reason", request.withheld()));
    }
}
