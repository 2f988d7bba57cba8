package io.identityledger.app.history.schedule;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.engine.api.request.DismissalOptions;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.api.route.SchedulePlan;
import io.identityledger.app.engine.caller.Actor;
import io.identityledger.app.engine.caller.Caller;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.TenantWriter;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.engine.log.chain.Provenance;
import io.identityledger.domain.apikey.ApiKeyCommand.RevokeApiKey;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.id.ApiKeyId;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.link.RoleAssignment;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.role.BuiltInRole;
import io.identityledger.domain.user.Enablement;
import io.identityledger.domain.user.UserCommand.ChangeUser;
import io.identityledger.domain.user.UserCommand.DeleteUser;
import io.identityledger.domain.user.UserCommand.DisableUser;
import io.identityledger.domain.user.UserCommand.EraseUser;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.WorkingTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** When a command takes a user's or key's rights away, this warns of the changes that they have pending, or cancels them. */
@Component
public final class Dismissals {

    private final PendingChanges pending;
    private final ScheduleCanceller canceller;
    private final TenantWriter writer;

    Dismissals(PendingChanges pending, ScheduleCanceller canceller, TenantWriter writer) {
        this.pending = pending;
        this.canceller = canceller;
        this.writer = writer;
    }

    public CommandStep watch(Call call, CommandStep step) {
        if (!call.route().parameters().contains(DismissalOptions.class)) {
            return step;
        }
        boolean cancel = call.parameters(DismissalOptions.class).cancels();
        if (cancel) {
            call.caller().require(Scope.WRITE);
            if (call.request().query().containsKey("effectiveAt")) {
                throw Refusal.Kind.MALFORMED.at(
                        "cancelScheduled", "parameter.exclusive", "Give cancelScheduled or effectiveAt, not both");
            }
        }
        return new CommandStep() {
            @Override
            public void expect(Transaction transaction) {
                step.expect(transaction);
            }

            @Override
            public Answer run(Change change) {
                Optional<Command> repeated = cancel ? deletionRepeatedBy(call, change) : Optional.empty();
                return repeated.isPresent()
                        ? Answer.NO_CONTENT.with(afterwards(change, List.of(repeated.get()), true))
                        : step.run(change).with(afterwards(change, change.commands(), cancel));
            }

            @Override
            public SchedulePlan plan(Change change) {
                return step.plan(change).with(afterwards(change, change.commands(), false));
            }
        };
    }

    /**
     * Follows a command that has succeeded. A key for all tenants is revoked in the system log, which shares no change with
     * theirs, and no tenant may stand in the way of that.
     */
    public Notification cancelInEachTenant(Call call, Provenance provenance) {
        if (call.namesTenant()
                || !call.parameters(DismissalOptions.class).cancels()
                || !(call.ref("key") instanceof Ref.ById key)) {
            return Notification.NONE;
        }
        long left = 0;
        for (Map.Entry<TenantId, Long> tenant : pending.countByTenant(key.id()).entrySet()) {
            try {
                left += writer.submit(
                        tenant.getKey(),
                        transaction -> transaction.change(
                                call.caller(),
                                provenance,
                                change -> cancel(pending.by(key.id(), transaction), change)));
            } catch (Refusal notNow) {
                left += tenant.getValue();
            }
        }
        return left == 0
                ? Notification.NONE
                : new Notification(List.of(warning(new Actor(Actor.Type.API_KEY, key.id()), left, false)));
    }

    /** Whoever has read the warning can ask again by id, although the key or user is gone. */
    private static Optional<Command> deletionRepeatedBy(Call call, Change change) {
        List<String> path = call.route().path().segments();
        String last = path.get(path.size() - 1);
        boolean ofKey = last.equals("{key}");
        if (!call.route().method().equals("DELETE")
                || !(ofKey || (last.equals("{user}") && !path.contains("roles")))
                || !(call.ref(ofKey ? "key" : "user") instanceof Ref.ById target)) {
            return Optional.empty();
        }
        Table<?> table = ofKey ? Tables.API_KEYS : Tables.USERS;
        return change.directory()
                .table(table)
                .last(target.id())
                .filter(version -> !version.state().exists())
                .map(gone ->
                        ofKey ? new RevokeApiKey(new ApiKeyId(target.id())) : new DeleteUser(new UserId(target.id())));
    }

    private Notification afterwards(Change change, List<Command> commands, boolean cancel) {
        Transaction transaction = change.transaction();
        boolean inSystemLog = transaction.tenant().equals(TenantId.SYSTEM);
        if (inSystemLog ? cancel : !transaction.hasPending()) {
            return Notification.NONE;
        }
        List<Finding> warnings = new ArrayList<>();
        for (Caller author : affected(change, commands)) {
            long left;
            if (inSystemLog) {
                left = pending.countByTenant(idOf(author)).values().stream()
                        .mapToLong(count -> count)
                        .sum();
            } else {
                List<PendingChanges.Pending> orphaned = pending.by(idOf(author), transaction).stream()
                        .filter(scheduled -> scheduled.due().isAfter(change.effectiveAt())
                                && !transaction.rightsCheck().holds(author, scheduled.due()))
                        .toList();
                left = cancel ? cancel(orphaned, change) : orphaned.size();
            }
            if (left > 0) {
                warnings.add(warning(author.actor(), left, cancel));
            }
        }
        return new Notification(warnings);
    }

    /** Returns how many are left, because the caller could not have made them. */
    private long cancel(List<PendingChanges.Pending> scheduled, Change change) {
        long left = 0;
        for (PendingChanges.Pending each : scheduled) {
            left += canceller.cancel(each.id(), change) ? 0 : 1;
        }
        return left;
    }

    /** It goes by commands rather than events, so that a dismissal can be repeated in order to cancel. */
    private static List<Caller> affected(Change change, List<Command> commands) {
        TenantId tenant = change.transaction().tenant();
        List<Actor> actors = commands.stream()
                .flatMap(command -> Stream.ofNullable(whoseRights(command, tenant)))
                .distinct()
                .toList();
        Function<Actor, UUID> appointment = actor -> BuiltInRole.ADMINISTRATOR
                .assignmentTo(new UserId(requireNonNull(actor.id())), tenant)
                .value();
        WorkingTable<RoleAssignment> assignments = change.directory().table(Tables.ASSIGNMENTS);
        actors.forEach(actor -> assignments.expect(appointment.apply(actor)));
        return actors.stream()
                // Only someone who has been an administrator can have scheduled anything.
                .filter(actor -> actor.type() == Actor.Type.API_KEY
                        || assignments.last(appointment.apply(actor)).isPresent())
                .map(actor -> Caller.of(actor, tenant, Set.of(Scope.ADMIN)))
                .toList();
    }

    private static @Nullable Actor whoseRights(Command command, TenantId tenant) {
        if (command instanceof RevokeApiKey) {
            return new Actor(Actor.Type.API_KEY, command.target());
        }
        if (command instanceof LinkCommand link && link.container().equals(BuiltInRole.ADMINISTRATOR.in(tenant))) {
            return new Actor(Actor.Type.USER, link.member().id());
        }
        boolean ends = command instanceof DisableUser
                || command instanceof DeleteUser
                || command instanceof EraseUser
                || (command instanceof ChangeUser change && !change.enablement().equals(Enablement.INDEFINITE));
        return ends ? new Actor(Actor.Type.USER, command.target()) : null;
    }

    private static Finding warning(Actor author, long count, boolean triedToCancel) {
        return new Finding(
                Finding.Severity.WARNING,
                "",
                "scheduled-change.pending",
                "The " + (author.type() == Actor.Type.API_KEY ? "key " : "user ") + author.id() + " has " + count
                        + " scheduled "
                        + (count == 1 ? "change" : "changes") + " pending"
                        + (triedToCancel
                                ? " that it takes more rights to cancel"
                                : ", which cancelScheduled=true would cancel")
                        + ". List scheduled changes by this actor to see them");
    }

    private static UUID idOf(Caller author) {
        return requireNonNull(author.actor().id());
    }
}
