package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.TimeControl;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A chart of who held what when, with positions as percentages of its width. */
record Timeline(PageVisit visit, Instant from, Instant to) {

    /** @param tenures a page of the API's items with periods, each about one of the collection's things */
    ObjectNode of(ObjectNode tenures, String collection) {
        for (JsonNode item : tenures.required("items")) {
            ((ObjectNode) item)
                    .put("address", collection + "/" + item.required("id").asString())
                    .put("label", DisplayNames.name(item));
            for (JsonNode period : item.required("periods")) {
                double start = percent(Instant.parse(period.required("from").asString()));
                Instant until = Instant.parse(period.required("until").asString());
                ((ObjectNode) period)
                        .put("x", Math.min(99.5, start))
                        .put("width", Math.max(0.5, percent(until) - start))
                        .put("open", !until.isBefore(to))
                        .put(
                                "through",
                                period.required("via").isEmpty()
                                        ? "directly"
                                        : period.required("via")
                                                .valueStream()
                                                .map(DisplayNames::name)
                                                .collect(Collectors.joining(" › ", "through ", "")));
            }
        }
        DateTimeFormatter tick = DateTimeFormatter.ofPattern(
                Duration.between(from, to).toDays() < 4 ? "d MMM, HH:mm" : "d MMM uuuu", Locale.ENGLISH);
        IntStream.rangeClosed(0, 2)
                .forEach(i -> tenures.withArrayProperty("ticks")
                        .add(tick.format(from.plus(Duration.between(from, to)
                                        .multipliedBy(i)
                                        .dividedBy(2))
                                .atZone(visit.zone()))));
        tenures.required("items")
                .forEach(item -> ((ObjectNode) item)
                        .put("nowAt", percent(visit.now()))
                        .put(
                                "momentAt",
                                visit.asOf()
                                        .map(instant -> String.valueOf(percent(instant)))
                                        .orElse("")));
        return tenures;
    }

    private double percent(Instant instant) {
        return Math.round(TimeControl.fraction(instant, from, to) * 10_000) / 100.0;
    }
}
