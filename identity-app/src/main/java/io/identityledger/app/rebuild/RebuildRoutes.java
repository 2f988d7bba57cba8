package io.identityledger.app.rebuild;

import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Progress;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Routes;
import io.identityledger.app.command.Handover;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Head;
import io.identityledger.app.log.Heads;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Ref;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

@Component
record RebuildRoutes(ReadModels readModels, Writer writer, Heads heads) implements Routes {
    /** @param mended how many entities had rows that were missing or wrong */
    record Rebuilt(long events, long mended) {}

    /** @param seen the head before the slice was read */
    private record Folded(ReadModels.Slice slice, Head seen) {}

    @Override
    public List<Route> routes() {
        return List.of(Route.post(
                        Route.TENANT + "/rebuild", Permission.OPERATOR, "Rebuild the read models from the log")
                .answers(Rebuilt.class)
                .plain(call -> {
                    // An id needs no read model to be found, and the tenant's own row may be what is missing.
                    TenantId tenant = call.ref("tenant") instanceof Ref.ById known
                            ? heads.current(new TenantId(known.id())).tenant()
                            : call.log();
                    return Progress.of(call, progress -> rebuild(tenant, progress));
                }));
    }

    /** Each slice is one short transaction, so readers never see a half-built entity and writers get their turns. */
    private Rebuilt rebuild(TenantId tenant, Consumer<Progress.Report> progress) {
        long total = readModels.eventCount(tenant);
        AtomicLong events = new AtomicLong();
        AtomicLong mended = new AtomicLong();
        try (Handover<Folded> mending = new Handover<>("rebuild", folded -> {
            mended.addAndGet(mend(tenant, folded));
            long done = events.addAndGet(folded.slice.events());
            progress.accept(new Progress.Report(done, Math.max(total, done)));
        })) {
            for (Optional<IdRange> rest = Optional.of(IdRange.ALL); rest.isPresent(); ) {
                Head seen = heads.current(tenant);
                ReadModels.Slice slice = readModels.slice(tenant, rest.get());
                mending.give(new Folded(slice, seen));
                rest = slice.range().rest();
            }
        }
        return new Rebuilt(events.get(), mended.get());
    }

    /** A slice is folded ahead without the lock, and again under it if the log has grown since. */
    private int mend(TenantId tenant, Folded folded) {
        return writer.submitAlone(tenant, transaction -> {
            transaction.flush();
            boolean current = transaction.head().checkpoint().equals(folded.seen.checkpoint());
            return readModels.mend(tenant, current ? folded.slice : readModels.fold(tenant, folded.slice.range()));
        });
    }
}
