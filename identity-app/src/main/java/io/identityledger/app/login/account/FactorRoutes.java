package io.identityledger.app.login.account;

import io.identityledger.app.directory.user.UserRoutes;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.ShownOnce;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.factor.Enrolments;
import io.identityledger.app.login.session.Session;
import io.identityledger.app.login.signin.FactorVerifier;
import io.identityledger.app.platform.json.Description;
import io.identityledger.domain.account.Factor;
import io.identityledger.domain.id.FactorId;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.AccountQueries;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Seek;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record FactorRoutes(Enrolments enrolments, RecentSignIns recent, FactorVerifier verifier, DirectoryReads reads)
        implements Routes {
    static final String ME = Route.TENANT + "/users/me";
    private static final String FACTORS = UserRoutes.USER + "/factors";

    /** Passkeys need a browser, and are added on the account page. */
    enum Enrollable {
        TOTP
    }

    record NewFactor(Enrollable type, String currentPassword) {}

    record TotpEnrolment(
            FactorId id,
            @Description("In Base32") String secret,
            @Description("The same for a QR code") String uri) {}

    record Confirmation(
            @Description("What the authenticator app shows now")
            String code) {}

    record RecoveryCodeAnswer(@ShownOnce @Nullable List<String> recoveryCodes) {}

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(ME + "/factors", Permission.SESSION, "Begin to add an authenticator app")
                        .takes(NewFactor.class, """
{"type": "totp", "currentPassword": "a few unrelated words"}
""")
                        .answers(201, TotpEnrolment.class)
                        .plain(this::begin),
                Route.post(ME + "/factors/{factor}/confirm", Permission.SESSION, "Turn an authenticator app on")
                        .takes(Confirmation.class, """
{"code": "123456"}
""")
                        .answers(RecoveryCodeAnswer.class)
                        .soleCommand(this::confirm),
                Route.post(ME + "/recovery-codes", Permission.SESSION, "Replace one's recovery codes")
                        .answers(RecoveryCodeAnswer.class)
                        .soleCommand(call -> {
                            UserId user = recent.require(call).user();
                            return change ->
                                    Answer.ok(new RecoveryCodeAnswer(enrolments.replaceRecoveryCodes(change, user)));
                        }),
                Route.get(FACTORS, Permission.ADMIN.orSelf(), "List a user's second factors")
                        .list(
                                Factor.class,
                                (call, view, seek) -> seek.within(
                                        new AccountQueries(view.snapshot())
                                                .of(view.snapshot()
                                                        .get(Tables.USERS, call.selfOrUser())
                                                        .state()
                                                        .id())
                                                .factors(),
                                        factor -> Seek.Position.of(factor.id().value()))),
                Route.delete(FACTORS + "/{factor}", Permission.ADMIN.orSelf(), "Remove a second factor")
                        .soleCommand(this::remove));
    }

    private Answer begin(Call call) {
        NewFactor given = call.body(NewFactor.class);
        Session session = recent.require(call);
        DirectoryView view = reads.now(call.currentTenant());
        User user = view.snapshot().get(Tables.USERS, Ref.to(session.user())).state();
        verifier.requireCurrentPassword(
                view, user, given.currentPassword(), call.request().origin());
        Enrolments.PendingTotp pending = enrolments.beginTotp(session);
        return Answer.of(
                201,
                new TotpEnrolment(
                        pending.id(),
                        pending.seed().secret(),
                        pending.seed()
                                .uri(
                                        view.tenant().state().name().value(),
                                        user.requireUsername().value())));
    }

    private CommandStep confirm(Call call) {
        String code = call.body(Confirmation.class).code();
        Session session = recent.session(call);
        Enrolments.PendingTotp pending = enrolments
                .pendingTotp(session)
                .filter(found -> found.id().equals(factor(call)))
                .orElseThrow(() -> Refusal.notFound("factor"));
        return change -> {
            List<String> codes = enrolments.confirmTotp(change, session, pending, code);
            return Answer.ok(new RecoveryCodeAnswer(codes.isEmpty() ? null : codes));
        };
    }

    private CommandStep remove(Call call) {
        recent.requireIfOwn(call);
        FactorId factor = factor(call);
        return change -> {
            Enrolments.remove(
                    change,
                    change.directory()
                            .get(Tables.USERS, call.selfOrUser())
                            .state()
                            .id(),
                    factor);
            return Answer.NO_CONTENT;
        };
    }

    private static FactorId factor(Call call) {
        return Ids.parse(call.variable("factor")).map(FactorId::new).orElseThrow(() -> Refusal.notFound("factor"));
    }
}
