package io.identityledger.app.governance.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.identityledger.app.directory.evidence.Attribution;
import io.identityledger.app.directory.evidence.EvidenceSheet;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.app.engine.api.response.StreamedBody;
import io.identityledger.app.platform.json.BundledFiles;
import io.identityledger.app.platform.json.Json;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;

/** A report as rows, for a spreadsheet or for print. Any row of the CSV can be read alone. */
record ReportSheet(ReportRoutes.ReviewReport heading, Iterator<ItemAnswer> items) {
    private static final CsvLayout<CsvLayout.Row> SHEET = CsvLayout.of(
            "reviewId,review,status,pinnedRevision,pinnedAt,checkpoint,itemId,userId,username,linkType,containerId,container,until,roles,grantedBy,grantedAt,grantReason,requestReason,reviewer,"
                    + "verdict,outcome,byDefault,decidedById,decidedBy,decidedAt,decisionReason,decisionRevision",
            Stream::of);
    private static final Pattern INSTANT = Pattern.compile("^(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d)[\\d:.]*Z$");
    private static final Template PAGE = Mustache.compiler()
            .emptyStringIsFalse(true)
            .defaultValue("")
            .compile(BundledFiles.text("/governance/report.html"));

    Answer asCsv() {
        StreamedBody body = out -> {
            CSVPrinter printer = SHEET.begin(out);
            while (items.hasNext()) {
                printer.printRecord(row(items.next()).cells());
            }
            printer.flush();
        };
        return body.as("text/csv;charset=utf-8").with("Content-Disposition", "attachment; filename=\"report.csv\"");
    }

    Answer asPage() {
        StreamedBody body = out -> {
            ReviewAnswer review = heading.review();
            Map<String, Object> model = new HashMap<>(Json.map(Json.tree(review)));
            Stream.of("pinnedAt", "due", "closedAt")
                    .forEach(time -> model.computeIfPresent(time, (name, value) -> readable(value.toString())));
            model.put("tenant", heading.tenant().value());
            model.put("checkpoint", heading.checkpoint().toString());
            model.put(
                    "roleNames",
                    review.roles().stream()
                            .map(role -> review.names().get(role.value().toString()))
                            .collect(Collectors.joining(", ")));
            model.put(
                    "reviewer",
                    review.names()
                            .getOrDefault(
                                    review.reviewer().value(), review.reviewer().value()));
            model.put("rows", new Iterator<Map<String, String>>() {
                @Override
                public boolean hasNext() {
                    return items.hasNext();
                }

                @Override
                public Map<String, String> next() {
                    return named(row(items.next()));
                }
            });
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            PAGE.execute(model, writer);
            writer.flush();
        };
        return body.as("text/html;charset=utf-8")
                .with(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
    }

    private CsvLayout.Row row(ItemAnswer item) {
        ReviewAnswer review = heading.review();
        Attribution.ApprovedRequest request = item.request();
        CsvLayout.Row row = CsvLayout.Row.of(
                review.id(),
                review.name(),
                review.status(),
                review.pinnedRevision(),
                review.pinnedAt(),
                heading.checkpoint().toString(),
                item.id(),
                item.user().id(),
                item.user().label(),
                item.link().type(),
                item.link().container().id(),
                item.link().container().name(),
                item.link().until(),
                item.roles().stream().map(role -> role.name().value()).collect(Collectors.joining(", ")),
                EvidenceSheet.name(item.grantedBy(), item.withheld()),
                item.grantedAt(),
                CsvLayout.valueOrCause(item.reason(), "reason", item.withheld()),
                request == null ? null : CsvLayout.valueOrCause(request.reason(), "reason", request.withheld()),
                item.reviewer().label());
        ItemAnswer.ItemDecision decision = item.decision();
        return decision == null
                ? row.and(null, null, null, null, null, null, null, null)
                : row.and(
                        decision.verdict(),
                        decision.outcome(),
                        decision.byDefault(),
                        decision.by().id(),
                        EvidenceSheet.name(decision.by(), decision.withheld()),
                        decision.at(),
                        CsvLayout.valueOrCause(decision.reason(), "reason", decision.withheld()),
                        decision.revision());
    }

    private static Map<String, String> named(CsvLayout.Row row) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            cells.put(SHEET.header().get(i), CsvLayout.plain(row.cells().get(i)));
        }
        Stream.of("until", "grantedAt", "decidedAt")
                .forEach(time -> cells.computeIfPresent(time, (name, value) -> readable(value)));
        cells.remove("byDefault", "false");
        return cells;
    }

    private static String readable(String time) {
        return INSTANT.matcher(time).replaceFirst("$1 $2");
    }
}
