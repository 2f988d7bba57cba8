package io.identityledger.app.login.invitation;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.response.ShownOnce;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.EntityHandlers;
import io.identityledger.app.engine.api.route.Permission;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.engine.api.route.Routes;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.language.Texts;
import io.identityledger.app.login.mail.MailMessage;
import io.identityledger.app.login.mail.MailQueue;
import io.identityledger.app.login.mail.MailServer;
import io.identityledger.app.platform.crypto.Token;
import io.identityledger.app.platform.json.Description;
import io.identityledger.app.platform.settings.PublicUrl;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.InvitationId;
import io.identityledger.domain.invitation.Availability;
import io.identityledger.domain.invitation.Invitation;
import io.identityledger.domain.invitation.InvitationCommand.OfferInvitation;
import io.identityledger.domain.invitation.InvitationCommand.RedefineInvitation;
import io.identityledger.domain.invitation.InvitationCommand.WithdrawInvitation;
import io.identityledger.domain.invitation.Terms;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.user.User;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Prose;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Version;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record InvitationRoutes(MailServer server, MailQueue mail, PublicUrl url) implements Routes {
    private static final String TERMS_EXAMPLE = """
{"description": "Summer interns", "until": "2099-06-30T00:00:00Z", "maxUses": 20}
""";
    private static final String INVITATIONS = Route.TENANT + "/invitations";
    private static final String INVITATION = INVITATIONS + "/{invitation}";

    record InvitationAnswer(
            InvitationId id,
            Prose description,
            @Nullable Instant from,
            @Nullable Instant until,
            @Nullable Integer maxUses,

            @Description("The groups that a registrant joins") @Nullable
            List<GroupId> groups,

            int uses,

            @Description("Whether someone could register with it at the moment asked about")
            boolean usable,

            @Description("`open`, or why it is not usable") Availability status,
            Instant createdAt,
            @ShownOnce @Nullable String code) {
        static InvitationAnswer of(Version<Invitation> version, Tenant tenant, Instant instant, @Nullable String code) {
            Availability status = Availability.of(version.state(), tenant, instant);
            Terms terms = version.state().terms();
            return new InvitationAnswer(
                    version.state().id(),
                    terms.description(),
                    terms.from(),
                    terms.until(),
                    terms.maxUses(),
                    terms.groups(),
                    version.state().uses(),
                    status == Availability.OPEN,
                    status,
                    version.createdAt(),
                    code);
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post(INVITATIONS, Permission.ADMIN, "Offer an invitation")
                        .takes(InvitationFields.class, TERMS_EXAMPLE)
                        .answers(201, InvitationAnswer.class)
                        .commandAlone(this::offer),
                Route.get(INVITATIONS, Permission.ADMIN, "List invitations")
                        .list(InvitationAnswer.class, (call, view, seek) -> at(view).list(call, view, seek)),
                Route.get(INVITATION, Permission.ADMIN, "Read an invitation")
                        .answers(InvitationAnswer.class)
                        .query((call, view) -> at(view).read(call, view)),
                Route.patch(INVITATION, Permission.ADMIN, "Redefine an invitation")
                        .takes(InvitationFields.class, TERMS_EXAMPLE)
                        .answers(InvitationAnswer.class)
                        .soleCommand(InvitationRoutes::redefine),
                Route.delete(INVITATION, Permission.ADMIN, "Withdraw an invitation")
                        .soleCommand(call -> change -> in(change, null)
                                .delete(call, invitation -> new WithdrawInvitation(invitation.id()))
                                .run(change)));
    }

    private CommandStep offer(Call call) {
        InvitationFields given = call.body(InvitationFields.class);
        EmailAddress to = given.mailTo();
        if (to != null) {
            server.requireOffered();
        }
        Token code = Token.issue("ili_", call.log(), Ids.next());
        return change -> {
            Answer answer = in(change, code.text())
                    .create(
                            call,
                            new OfferInvitation(
                                    new InvitationId(code.id()),
                                    given.terms(change.directory(), List.of()),
                                    code.digest()))
                    .run(change);
            if (to != null) {
                mail(call, change, to, code);
            }
            return answer;
        };
    }

    /** If the address is a user's already, the mail is theirs, and goes when they are erased. */
    private void mail(Call call, Change change, EmailAddress to, Token code) {
        Texts texts = Texts.of(call.request().header("Accept-Language").stream().flatMap(Texts::accepted));
        mail.add(
                call.log(),
                change.directory().users().withEmail(to).stream()
                        .map(User::id)
                        .findFirst()
                        .orElse(null),
                MailMessage.Kind.INVITATION,
                MailMessage.of(
                        MailMessage.Kind.INVITATION,
                        texts,
                        to,
                        change.directory().tenant(),
                        null,
                        url.base() + "/console/register?code=" + code.text()));
    }

    private static CommandStep redefine(Call call) {
        UnaryOperator<InvitationFields> patch = call.patch(InvitationFields.class);
        if (call.json().has("mailTo")) {
            throw Refusal.Kind.INVALID.at(
                    "mailTo", "field.unknown", "Only a new invitation can be mailed, because its code is not kept");
        }
        return change -> in(change, null)
                .change(
                        call,
                        invitation -> new RedefineInvitation(
                                invitation.id(),
                                patch.apply(InvitationFields.of(invitation.terms()))
                                        .terms(
                                                change.directory(),
                                                requireNonNullElse(
                                                        invitation.terms().groups(), List.of()))))
                .run(change);
    }

    private static EntityHandlers<Invitation, InvitationAnswer> at(DirectoryView view) {
        return handlers(view.tenant().state(), view.instant(), null);
    }

    private static EntityHandlers<Invitation, InvitationAnswer> in(Change change, @Nullable String code) {
        return handlers(change.directory().tenant(), change.effectiveAt(), code);
    }

    private static EntityHandlers<Invitation, InvitationAnswer> handlers(
            Tenant tenant, Instant instant, @Nullable String code) {
        return new EntityHandlers<>(
                Tables.INVITATIONS, "invitation", version -> InvitationAnswer.of(version, tenant, instant, code));
    }
}
