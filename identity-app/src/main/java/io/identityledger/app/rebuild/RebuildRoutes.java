package io.identityledger.app.rebuild;

import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Progress;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Routes;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Heads;
import io.identityledger.domain.id.TenantId;
import io.identityledger.projections.version.IdRange;
import io.identityledger.projections.version.Ref;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

@Component
record RebuildRoutes(ReadModels readModels, Writer writer, Heads heads) implements Routes {
    /** @param mended how many entities had rows that were missing or wrong */
    record Rebuilt(long events, long mended) {}

    private record Done(IdRange range, int events, int mended) {}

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
        Rebuilt sofar = new Rebuilt(0, 0);
        for (Optional<IdRange> rest = Optional.of(IdRange.ALL); rest.isPresent(); ) {
            IdRange range = rest.get();
            Done done = writer.submitAlone(tenant, transaction -> {
                transaction.flush();
                ReadModels.Slice slice = readModels.slice(tenant, range);
                return new Done(slice.range(), slice.events(), readModels.mend(tenant, slice));
            });
            sofar = new Rebuilt(sofar.events + done.events, sofar.mended + done.mended);
            progress.accept(new Progress.Report(sofar.events, Math.max(total, sofar.events)));
            rest = done.range.rest();
        }
        return sofar;
    }
}
