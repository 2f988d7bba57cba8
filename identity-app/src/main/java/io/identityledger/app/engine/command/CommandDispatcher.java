package io.identityledger.app.engine.command;

import io.identityledger.domain.account.AccountAggregate;
import io.identityledger.domain.apikey.ApiKeyAggregate;
import io.identityledger.domain.client.ClientAggregate;
import io.identityledger.domain.group.GroupAggregate;
import io.identityledger.domain.invitation.InvitationAggregate;
import io.identityledger.domain.link.AssignmentAggregate;
import io.identityledger.domain.link.MembershipAggregate;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.model.Event;
import io.identityledger.domain.provider.ProviderAggregate;
import io.identityledger.domain.redaction.RedactionAggregate;
import io.identityledger.domain.request.AccessRequestAggregate;
import io.identityledger.domain.restore.RestoreAggregate;
import io.identityledger.domain.review.ReviewAggregate;
import io.identityledger.domain.review.ReviewDecisionAggregate;
import io.identityledger.domain.role.RoleAggregate;
import io.identityledger.domain.schedule.ScheduleAggregate;
import io.identityledger.domain.separation.ExemptionAggregate;
import io.identityledger.domain.separation.SeparationAggregate;
import io.identityledger.domain.signing.KeyRotationAggregate;
import io.identityledger.domain.tenant.TenantAggregate;
import io.identityledger.domain.user.UserAggregate;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.webhook.WebhookAggregate;
import io.identityledger.projections.version.RecordedEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.annotation.ClasspathParameterResolverFactory;
import org.axonframework.messaging.annotation.MultiParameterResolverFactory;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.messaging.unitofwork.RollbackConfigurationType;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.axonframework.modelling.command.inspection.AggregateModel;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;
import org.springframework.stereotype.Component;

/**
 * Axon, wired by hand. Its configurer would add an update check that calls its vendor, and locks, caches and
 * transactions that the {@link TenantWriter} makes needless.
 */
@Component
final class CommandDispatcher {

    private static final List<Class<?>> TYPES = List.of(
            TenantAggregate.class,
            UserAggregate.class,
            GroupAggregate.class,
            RoleAggregate.class,
            MembershipAggregate.class,
            AssignmentAggregate.class,
            InvitationAggregate.class,
            ApiKeyAggregate.class,
            ScheduleAggregate.class,
            RedactionAggregate.class,
            RestoreAggregate.class,
            WebhookAggregate.class,
            ClientAggregate.class,
            KeyRotationAggregate.class,
            AccountAggregate.class,
            ProviderAggregate.class,
            SeparationAggregate.class,
            ExemptionAggregate.class,
            AccessRequestAggregate.class,
            ReviewAggregate.class,
            ReviewDecisionAggregate.class);

    private final CommandBus bus = SimpleCommandBus.builder()
            .rollbackConfiguration(RollbackConfigurationType.ANY_THROWABLE)
            .build();
    private final EventStore events = LogStorageEngine.eventStore();

    CommandDispatcher() {
        ParameterResolverFactory parameters = MultiParameterResolverFactory.ordered(
                new HandlerParameters(), ClasspathParameterResolverFactory.forClass(CommandDispatcher.class));
        TYPES.forEach(type -> register(type, parameters));
        events.subscribe(published -> published.forEach(CommandDispatcher::project));
    }

    Notification dispatch(Command command, Change change) {
        CompletableFuture<CommandResultMessage<?>> done = new CompletableFuture<>();
        bus.dispatch(
                new GenericCommandMessage<>(command, HandlerParameters.metaData(change)),
                (sent, result) -> done.complete(result));
        CommandResultMessage<?> result = done.join();
        if (result.isExceptional()) {
            throw result.exceptionResult() instanceof RuntimeException failure
                    ? failure
                    : new IllegalStateException(result.exceptionResult());
        }
        return result.getPayload() instanceof Notification findings ? findings : Notification.NONE;
    }

    /** Runs inside the command's unit of work, so an error here fails the command. */
    private static void project(EventMessage<?> message) {
        Change change = HandlerParameters.currentChange();
        var recorded =
                new RecordedEvent(change.revision(), change.effectiveAt(), (Event<?>) message.getPayload(), List.of());
        change.directory().project(recorded, ((DomainEventMessage<?>) message).getSequenceNumber() == 0);
    }

    private <T> void register(Class<T> type, ParameterResolverFactory parameters) {
        AggregateModel<T> model = AnnotatedAggregateMetaModelFactory.inspectAggregate(type, parameters);
        EventSourcingRepository<T> repository = new LogRepository<>(EventSourcingRepository.builder(type)
                .aggregateModel(model)
                .eventStore(events)
                .lockFactory(NullLockFactory.INSTANCE));
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateModel(model)
                .repository(repository)
                .commandTargetResolver(
                        message -> new VersionedAggregateIdentifier(((Command) message.getPayload()).target(), null))
                .build()
                .subscribe(bus);
    }
}
