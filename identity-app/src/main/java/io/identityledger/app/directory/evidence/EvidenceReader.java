package io.identityledger.app.directory.evidence;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.api.route.Call;
import io.identityledger.projections.sql.ByteBudget;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the evidence for a page of links or paths, with the same few queries however many there are. */
@Component
public record EvidenceReader(Attributions log) {
    /** How many grants and amendments a page shows, each time that it shows them. */
    private static final ByteBudget ACTS = new ByteBudget(3000);

    /** Gives null where no evidence was asked for. */
    @FunctionalInterface
    public interface Found {
        @Nullable
        List<Evidence> of(Supplier<List<EvidencedLink.AtRevision>> links);
    }

    /** An item of a listing, still without its evidence. */
    public record Claim<T>(
            Seek.Position position, Supplier<Stream<EvidencedLink.AtRevision>> links, Function<Found, T> answer) {}

    /** A page with much evidence ends early. */
    public <T> Page<T> answer(Call call, Snapshot snapshot, Page<Claim<T>> page) {
        if (!EvidenceOption.isAskedFor(call) || page.items().isEmpty()) {
            return page.map(claim -> claim.answer.apply(links -> null));
        }
        Map<EvidencedLink.AtRevision, LinkHistory> histories = LinkHistory.of(
                page.items().stream()
                        .flatMap(claim -> claim.links.get())
                        .distinct()
                        .toList(),
                snapshot);
        Function<Claim<T>, Stream<LinkHistory>> behind =
                claim -> claim.links.get().map(histories::get);
        List<Claim<T>> few = ACTS.leading(
                page.items(),
                claim -> behind.apply(claim)
                        .mapToLong(link -> 1L + link.listed())
                        .sum());
        Map<LinkHistory, List<LinkHistory.Setting>> settings =
                LinkHistory.settings(few.stream().flatMap(behind).distinct().toList(), snapshot);
        Map<Long, Attribution> acts = log.of(
                settings.values().stream()
                        .flatMap(List::stream)
                        .map(LinkHistory.Setting::revision)
                        .distinct()
                        .toList(),
                snapshot);
        Function<LinkHistory.Setting, Attribution> act = setting -> requireNonNull(acts.get(setting.revision()));
        List<Claim<T>> fitting = ByteBudget.PAGE.leading(
                few,
                claim -> behind.apply(claim)
                        .flatMap(link -> requireNonNull(settings.get(link)).stream())
                        .map(act)
                        .mapToLong(Attribution::bytes)
                        .sum());
        Found found = links -> links.get().stream()
                .map(at -> {
                    LinkHistory history = requireNonNull(histories.get(at));
                    return Evidence.of(
                            at.link(),
                            requireNonNull(settings.get(history)).stream()
                                    .map(setting -> act.apply(setting).setting(setting))
                                    .toList(),
                            history.amendments() - history.listed());
                })
                .toList();
        return (fitting.size() == page.items().size()
                        ? page
                        : Page.leading(fitting, page.items().size(), Claim::position))
                .map(claim -> claim.answer.apply(found));
    }
}
