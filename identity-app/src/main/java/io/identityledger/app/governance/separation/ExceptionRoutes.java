package io.identityledger.app.governance.separation;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.directory.evidence.Attribution;
import io.identityledger.app.directory.evidence.Attributions;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.engine.query.NamedActor;
import io.identityledger.app.governance.party.KeyIssuers;
import io.identityledger.app.governance.party.UserRef;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.separation.Exemption;
import io.identityledger.domain.separation.ExemptionCommand;
import io.identityledger.domain.separation.ExemptionId;
import io.identityledger.domain.separation.SeparationId;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Finder;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.SnapshotFinder;
import io.identityledger.projections.version.Version;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record ExceptionRoutes(Attributions acts, KeyIssuers issuers) implements Routes {
    private static final String EXCEPTIONS = SeparationRoutes.SEPARATION + "/exceptions";

    record NewException(
            @Description("The user's id or username") Line user,
            @Description("When it ends") Instant until,
            @Description("Why it is made") Prose reason) {}

    record ExceptionAnswer(
            ExemptionId id,
            @Description("Who may hold the roles together") UserRef user,
            @Description("When it ends") Instant until,
            @Description("Whether it has not ended yet") boolean inForce,
            @Description("Why it was made") @Nullable Prose reason,
            @Description("Who made it") NamedActor grantedBy,
            Instant createdAt,
            @Nullable List<Withheld> withheld) {
        static ExceptionAnswer of(Version<Exemption> version, NamedActor by, Finder finder, Instant instant) {
            Exemption exception = version.state();
            return new ExceptionAnswer(
                    exception.id(),
                    UserRef.of(exception.userId(), finder),
                    exception.until(),
                    instant.isBefore(exception.until()),
                    exception.reason(),
                    by,
                    version.createdAt(),
                    version.withheldOf("reason"));
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(
                                EXCEPTIONS,
                                Permission.ADMIN,
                                "Let another user hold a separation's roles together, until a time")
                        .takes(NewException.class, """
                                {"user": "sample.one", "until": "2099-06-30", "reason": "Nobody else is in the office"}
                                """)
                        .answers(201, ExceptionAnswer.class)
                        .soleCommand(this::grant),
                Route.get(EXCEPTIONS, Permission.AUDIT, "List a separation's exceptions, the latest first")
                        .list(ExceptionAnswer.class, this::page),
                Route.delete(
                                EXCEPTIONS + "/{exception}",
                                Permission.ADMIN,
                                "Withdraw an exception. The user keeps their roles")
                        .soleCommand(call -> change -> withdraw(call, change)));
    }

    private CommandStep grant(Call call) {
        NewException body = call.body(NewException.class);
        ExemptionId id = new ExemptionId(Ids.next());
        return change -> {
            WorkingDirectory directory = change.directory();
            SeparationId separation = directory
                    .get(Tables.SEPARATIONS, call.ref("separation"))
                    .state()
                    .id();
            UserId user = new UserId(call.resolve("user", body.user(), Tables.USERS, directory));
            issuers.requireOthers(List.of(user), change);
            change.send(new ExemptionCommand.GrantExemption(id, separation, user, body.until(), body.reason()));
            return Answer.showing(
                            directory.get(Tables.EXCEPTIONS, Ref.to(id)),
                            exception -> ExceptionAnswer.of(
                                    exception,
                                    NamedActor.of(change.caller().actor(), directory),
                                    directory,
                                    change.effectiveAt()))
                    .created(call.location(
                            EXCEPTIONS.replace(
                                    "{separation}", separation.value().toString()),
                            id));
        };
    }

    private Page<ExceptionAnswer> page(Call call, DirectoryView view, Seek seek) {
        Snapshot snapshot = view.snapshot();
        Page<Version<Exemption>> page = snapshot.newestFirst(
                Tables.EXCEPTIONS,
                new Filter()
                        .where(
                                "v.separation_id = ?",
                                snapshot.get(Tables.SEPARATIONS, call.ref("separation"))
                                        .id()),
                seek);
        Finder finder = new SnapshotFinder(snapshot);
        page.items()
                .forEach(exception ->
                        finder.expect(Tables.USERS, exception.state().userId()));
        Map<Long, Attribution> made = acts.of(page.map(Version::revision).items(), snapshot);
        return page.map(exception -> ExceptionAnswer.of(
                exception, requireNonNull(made.get(exception.revision())).by(), finder, view.instant()));
    }

    private static Answer withdraw(Call call, Change change) {
        Exemption exception =
                change.directory().get(Tables.EXCEPTIONS, call.ref("exception")).state();
        if (!exception
                .separationId()
                .equals(change.directory()
                        .get(Tables.SEPARATIONS, call.ref("separation"))
                        .state()
                        .id())) {
            throw Refusal.notFound(Tables.EXCEPTIONS.noun());
        }
        change.send(new ExemptionCommand.WithdrawExemption(exception.id()));
        return Answer.NO_CONTENT;
    }
}
