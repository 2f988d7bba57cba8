package io.identityledger.app.importing;

import io.identityledger.app.api.Call;
import io.identityledger.app.api.Problem;
import io.identityledger.app.caller.Caller;
import io.identityledger.app.command.Change;
import io.identityledger.app.command.Handover;
import io.identityledger.app.command.Transaction;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Origin;
import io.identityledger.app.log.Provenance;
import io.identityledger.app.password.Hasher;
import io.identityledger.app.roster.Entry;
import io.identityledger.app.roster.ImportOptions;
import io.identityledger.app.roster.Roster;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** One import: the whole file is tried without a lock, and then applied a chunk to a change. */
final class ImportRun {
    private static final int CHUNK = 500;

    /** Hashing is slow, so a chunk of users with passwords is cut short, and progress stays visible. */
    private static final int PASSWORDS_IN_A_CHUNK = 50;

    /** What every import works with. */
    @Component
    record Tools(Writer writer, Hasher hasher, ImportReports reports) {}

    /** Ends the reading of the file early. */
    private static final class Stop extends RuntimeException {}

    private final Tools tools;
    private final Roster roster;
    private final ImportOptions options;
    private final TenantId tenant;
    private final ZoneId zone;
    private final Caller caller;
    private final Provenance provenance;
    private final Duplicates duplicates = new Duplicates();
    private final BitSet badRows = new BitSet();
    private final BitSet newUsers = new BitSet();
    private final Map<String, UUID> plannedIds = new HashMap<>();
    private ImportReport report;

    ImportRun(Tools tools, Roster roster, Call call) {
        Origin origin = call.request().origin();
        this.tools = tools;
        this.roster = roster;
        this.options = call.parameters(ImportOptions.class);
        this.tenant = call.log();
        this.zone = call.zone();
        this.caller = call.caller();
        this.provenance = new Provenance(
                caller.actor(),
                new Origin("import", origin.address(), origin.userAgent(), origin.node()),
                options.reason(),
                options.context(),
                null);
        this.report = ImportReport.starting(
                roster, Boolean.TRUE.equals(options.dryRun()), call.present().now());
    }

    ImportReport report() {
        return report;
    }

    void run() {
        boolean applying = false;
        try {
            tools.writer.sketch(tenant, transaction -> transaction.change(caller, provenance, this::define));
            inChunks(entry -> true, false, this::check);
            if (report.rejected() > 0 && !Boolean.TRUE.equals(options.skipBadRows())) {
                end(
                        ImportReport.Status.FAILED,
                        "Nothing was changed, because some rows are bad. Mend them, or set skipBadRows");
                return;
            }
            if (!report.dryRun()) {
                applying = true;
                tools.writer.submit(tenant, transaction -> transaction.change(caller, provenance, this::define));
                inChunks(entry -> !badRows.get((int) entry.row()), true, this::apply);
            }
            end(ImportReport.Status.DONE, null);
        } catch (Stop stop) {
            end(
                    ImportReport.Status.PARTIAL,
                    Thread.interrupted()
                            ? ImportReports.INTERRUPTED
                            : "A row conflicts with a change made meanwhile. Run the import again to complete it");
        } catch (RuntimeException failure) {
            report = tools.reports.get(tenant, report.id().toString());
            end(
                    applying ? ImportReport.Status.PARTIAL : ImportReport.Status.FAILED,
                    Problem.of(failure).detail());
        }
    }

    private boolean define(Change change) {
        Notification.check(change.directory().tenant(), Tenant.ACTIVE).orRefuse();
        for (Roster.Definition definition : roster.definitions()) {
            try {
                linker(change).define(definition);
            } catch (Refusal refusal) {
                throw refusal.within((definition.isRole() ? "role " : "group ") + definition.name());
            }
        }
        return true;
    }

    private void check(List<Upsert> chunk) {
        List<Upsert.Result> results = new ArrayList<>();
        List<ImportReport.RowError> errors = new ArrayList<>();
        tools.writer.sketch(
                tenant,
                transaction -> decide(transaction, chunk, (change, row) -> {
                    try {
                        Upsert.Done done =
                                change.attempt(() -> duplicates.admit(row, () -> row.run(change, linker(change))));
                        results.add(done.result());
                        newUsers.set((int) row.row(), done.result() == Upsert.Result.CREATED);
                    } catch (Refusal refusal) {
                        badRows.set((int) row.row());
                        errors.addAll(errors(row, refusal));
                    }
                    return true;
                }));
        report = report.plus(chunk.size(), 0, report.dryRun() ? results : List.of(), chunk.size() - results.size());
        tools.reports.save(tenant, report, errors);
    }

    /** The report is saved in the chunk's own transaction, so it is true whenever the import stops. */
    private void apply(List<Upsert> chunk) {
        chunk.stream().filter(row -> newUsers.get((int) row.row())).forEach(row -> row.hashPassword(tools.hasher));
        ImportReport before = report;
        report = tools.writer.submitAlone(tenant, transaction -> {
            List<Upsert.Result> results = new ArrayList<>();
            List<ImportReport.RowError> errors = new ArrayList<>();
            decide(transaction, chunk, (change, row) -> {
                try {
                    return results.add(change.attempt(() -> row.run(change, linker(change)))
                            .result());
                } catch (Refusal conflict) {
                    errors.addAll(errors(row, conflict));
                    return false;
                }
            });
            ImportReport after = before.plus(
                    0, results.isEmpty() ? 0 : chunk.get(results.size() - 1).row(), results, errors.isEmpty() ? 0 : 1);
            tools.reports.save(tenant, after, errors);
            return after;
        });
        if (report.rejected() > before.rejected()) {
            throw new Stop();
        }
    }

    /** Runs the rows as one change, for as long as the action returns true. */
    private boolean decide(Transaction transaction, List<Upsert> chunk, BiPredicate<Change, Upsert> action) {
        chunk.forEach(row -> row.expect(transaction));
        return transaction.change(caller, provenance, change -> {
            change.forgoWarnings();
            chunk.forEach(row -> row.expectLinks(change, linker(change)));
            return chunk.stream().allMatch(row -> action.test(change, row));
        });
    }

    private void inChunks(Predicate<Entry> wanted, boolean hashing, Consumer<List<Upsert>> work) {
        try (Handover<List<Upsert>> handover = new Handover<>("import-chunk", work)) {
            read(wanted, hashing, handover::give);
        }
    }

    private void read(Predicate<Entry> wanted, boolean hashing, Consumer<List<Upsert>> action) {
        List<Upsert> chunk = new ArrayList<>();
        AtomicInteger passwords = new AtomicInteger();
        roster.forEach(entry -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new Stop();
            }
            if (wanted.test(entry)) {
                chunk.add(new Upsert(entry, zone));
            }
            if (chunk.size() == CHUNK
                    || (hashing
                            && entry.password() != null
                            && entry.password().length() >= Password.SHORTEST
                            && passwords.incrementAndGet() % PASSWORDS_IN_A_CHUNK == 0)) {
                action.accept(List.copyOf(chunk));
                chunk.clear();
            }
        });
        if (!chunk.isEmpty()) {
            action.accept(chunk);
        }
    }

    private List<ImportReport.RowError> errors(Upsert row, Refusal refusal) {
        return refusal.errors().stream()
                .map(error -> new ImportReport.RowError(
                        row.row(), roster.columnOf(error.field()), error.code(), error.message()))
                .toList();
    }

    private Linker linker(Change change) {
        return new Linker(change, options, plannedIds);
    }

    private void end(ImportReport.Status status, @Nullable String message) {
        report = report.with(status, message, List.of());
        tools.reports.save(tenant, report, List.of());
    }
}
