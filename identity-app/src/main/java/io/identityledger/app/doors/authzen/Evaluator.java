package io.identityledger.app.doors.authzen;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.directory.access.PathStep;
import io.identityledger.app.directory.permission.Decision;
import io.identityledger.app.directory.permission.PolicyDecisionPoint;
import io.identityledger.app.directory.permission.RoleName;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.domain.credential.Scope;
import io.identityledger.domain.role.Resource;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.access.UserAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Answers the evaluations of one request, all at one moment. */
final class Evaluator {
    private static final int MOST = 1000;

    /** For each semantic, the decisions after which no further one is made. */
    private static final Map<String, Set<Boolean>> STOPS_AT = Map.of(
            "execute_all", Set.of(), "deny_on_first_deny", Set.of(false), "permit_on_first_permit", Set.of(true));

    private final Call call;
    private final PolicyDecisionPoint decider;
    private final long revision;
    private final boolean explains;

    Evaluator(Call call, DirectoryView view) {
        this.call = call;
        this.decider = new PolicyDecisionPoint(view);
        this.revision = view.moment().revision();
        this.explains = call.caller().has(Scope.READ);
    }

    Messages.Evaluated one() {
        Messages.Evaluation asked = Messages.read(call, Messages.Evaluation.class);
        return evaluate(
                subject(asked.subject()), asked.action(), asked.resource().resource());
    }

    Messages.AllEvaluated many() {
        Messages.Evaluations asked = Messages.read(call, Messages.Evaluations.class);
        Set<Boolean> stopsAt = STOPS_AT.get(Optional.ofNullable(asked.options())
                .map(Messages.EvaluationOptions::semantic)
                .orElse("execute_all"));
        if (stopsAt == null) {
            throw Refusal.Kind.MALFORMED.at(
                    "options.evaluations_semantic",
                    "field.type",
                    "Must be one of " + String.join(", ", new TreeSet<>(STOPS_AT.keySet())));
        }
        List<Map<String, JsonNode>> items = requireNonNullElse(asked.evaluations(), List.of());
        if (items.isEmpty()) {
            Messages.Evaluated single = one();
            return new Messages.AllEvaluated(null, single.decision(), single.context());
        }
        if (items.size() > MOST) {
            throw Refusal.Kind.MALFORMED.at("evaluations", "list.too-long", "Must have at most " + MOST + " entries");
        }
        var subjects = part("subject", items, json -> subject(Messages.bind(json, Messages.Subject.class)));
        var actions = part("action", items, json -> Messages.bind(json, Messages.Action.class));
        var resources = part(
                "resource",
                items,
                json -> Messages.bind(json, Messages.Target.class).resource());
        List<Messages.Evaluated> answers = new ArrayList<>();
        for (Map<String, JsonNode> item : items) {
            Messages.Evaluated answer =
                    orFailed(() -> evaluate(subjects.apply(item), actions.apply(item), resources.apply(item)));
            answers.add(answer);
            if (stopsAt.contains(answer.decision())) {
                break;
            }
        }
        return new Messages.AllEvaluated(answers, null, null);
    }

    /** An evaluation's own value replaces the default whole. A default that is needed, and missing or wrong, fails the request. */
    private <T> Function<Map<String, JsonNode>, T> part(
            String name, List<Map<String, JsonNode>> items, Function<JsonNode, T> reader) {
        Function<JsonNode, T> named = json -> {
            try {
                return reader.apply(json);
            } catch (Refusal refusal) {
                throw refusal.within(name);
            }
        };
        OptionalInt without = IntStream.range(0, items.size())
                .filter(index -> !items.get(index).containsKey(name))
                .findFirst();
        if (without.isEmpty()) {
            return item -> named.apply(item.get(name));
        }
        if (!call.json().hasNonNull(name)) {
            throw Refusal.Kind.MALFORMED.at(
                    "evaluations[" + without.getAsInt() + "]." + name,
                    "field.required",
                    "Is required, here or at the top of the request");
        }
        T byDefault = named.apply(call.json().get(name));
        return item -> item.containsKey(name) ? named.apply(item.get(name)) : byDefault;
    }

    private Optional<UserAccess> subject(Messages.Subject subject) {
        return subject.type().equals(Messages.USER) ? decider.subject(subject.id()) : Optional.empty();
    }

    private Messages.Evaluated evaluate(Optional<UserAccess> subject, Messages.Action action, Resource resource) {
        Decision decision = subject.map(access -> decider.decide(access, action.name(), resource))
                .orElse(Decision.Denial.UNKNOWN_SUBJECT);
        if (explains && decision instanceof Decision.Permit permit) {
            return new Messages.Evaluated(
                    true,
                    new Messages.DecisionContext(
                            revision, RoleName.at(permit.path()), PathStep.along(permit.path()), null, null));
        }
        return new Messages.Evaluated(
                decision instanceof Decision.Permit,
                new Messages.DecisionContext(
                        revision,
                        null,
                        null,
                        explains && decision instanceof Decision.Denial reason ? reason : null,
                        null));
    }

    private Messages.Evaluated orFailed(Supplier<Messages.Evaluated> evaluation) {
        try {
            return evaluation.get();
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.MALFORMED) {
                throw refusal;
            }
            return new Messages.Evaluated(
                    false,
                    new Messages.DecisionContext(
                            revision,
                            null,
                            null,
                            null,
                            new Messages.EvaluationError(400, String.valueOf(refusal.getMessage()))));
        }
    }
}
