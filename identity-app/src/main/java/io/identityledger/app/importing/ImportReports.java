package io.identityledger.app.importing;

import io.identityledger.app.api.Paging;
import io.identityledger.app.json.Json;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.sql.Column;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reports are kept for a week. They hold row numbers and headers, but no cell's value. */
@Component
record ImportReports(JdbcClient jdbc, JdbcTemplate template) {
    static final String INTERRUPTED = "The import was interrupted. Run it again to complete it";

    /** A node shows that it is still at work on an import by touching it every two seconds. */
    private static final String SELECT =
            "SELECT report, seen_at < clock_timestamp() - interval '10 seconds' AS abandoned FROM import WHERE tenant_id = ? ";

    void save(TenantId tenant, ImportReport report, List<ImportReport.RowError> errors) {
        Statements statements = new Statements();
        statements.add("""
                INSERT INTO import VALUES (?, ?, ?, clock_timestamp())
                ON CONFLICT (tenant_id, id) DO UPDATE SET report = excluded.report, seen_at = excluded.seen_at
                """, tenant.value(), report.id(), Json.write(report));
        AtomicInteger place = new AtomicInteger();
        statements.insert(
                "import_error",
                List.<Column<ImportReport.RowError>>of(
                        Column.of("tenant_id", "uuid", error -> tenant),
                        Column.of("import_id", "uuid", error -> report.id()),
                        Column.of("line", "bigint", ImportReport.RowError::row),
                        Column.of("place", "integer", error -> place.getAndIncrement()),
                        Column.of("error", "text", Json::write)),
                errors);
        statements.execute(template);
    }

    void touch(TenantId tenant, UUID id) {
        jdbc.sql("UPDATE import SET seen_at = clock_timestamp() WHERE tenant_id = ? AND id = ?")
                .params(tenant.value(), id)
                .update();
    }

    ImportReport get(TenantId tenant, String id) {
        ImportReport report = Ids.parse(id)
                .flatMap(uuid -> jdbc.sql(SELECT + "AND id = ?")
                        .params(tenant.value(), uuid)
                        .query(ImportReports::report)
                        .optional())
                .orElseThrow(() -> Refusal.notFound("import"));
        return report.with(
                report.status(),
                report.message(),
                errors(tenant, report.id(), Seek.first(Paging.MOST)).items());
    }

    /** Newest first, without their errors. */
    Page<ImportReport> page(TenantId tenant, Seek seek) {
        return seek.page(
                jdbc.sql(SELECT + "AND id < ? ORDER BY id DESC LIMIT ?")
                        .params(
                                tenant.value(),
                                seek.isFirst()
                                        ? IdRange.ALL.last()
                                        : seek.after().id(),
                                seek.rows())
                        .query(ImportReports::report)
                        .list(),
                report -> Seek.Position.of(report.id()));
    }

    Page<ImportReport.RowError> errors(TenantId tenant, UUID id, Seek seek) {
        long skip = seek.isFirst() ? 0 : Long.parseLong(seek.after().key());
        return seek.page(
                jdbc.sql(
                                "SELECT error FROM import_error WHERE tenant_id = ? AND import_id = ? ORDER BY line, place OFFSET ? LIMIT ?")
                        .params(tenant.value(), id, skip, seek.rows())
                        .query((row, index) -> Json.read(row.getString(1), ImportReport.RowError.class))
                        .list(),
                error -> new Seek.Position(Long.toString(skip + seek.limit()), id));
    }

    @Scheduled(fixedDelay = 60, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        jdbc.sql("DELETE FROM import WHERE seen_at < clock_timestamp() - interval '7 days'")
                .update();
    }

    private static ImportReport report(ResultSet row, int index) throws SQLException {
        ImportReport report = Json.read(row.getString("report"), ImportReport.class);
        return report.status() == ImportReport.Status.RUNNING && row.getBoolean("abandoned")
                ? report.with(ImportReport.Status.PARTIAL, INTERRUPTED, List.of())
                : report;
    }
}
