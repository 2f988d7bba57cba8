package io.identityledger.app.history.schedule;

import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.request.Uris;
import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.CommandStep;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.link.LinkCommand;
import io.identityledger.domain.schedule.PlannedCommand;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.working.WorkingDirectory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * One command of a scheduled change. In a batch, a removal whose target has been deleted meanwhile counts as done, so that
 * one leaver who has gone already does not keep the others in.
 */
record DueCommand(PlannedCommand planned, CommandStep step, boolean inBatch) implements CommandStep {

    @Override
    public void expect(Transaction transaction) {
        step.expect(transaction);
    }

    @Override
    public Answer run(Change change) {
        if (planned.shortens() != null && !linkExists(change.directory())) {
            return Answer.NO_CONTENT;
        }
        if (!inBatch || !isRemoval() || !isTargetGone(change.directory())) {
            return step.run(change);
        }
        // Reverting the deletion would bring the link back with it.
        link().ifPresent(change::send);
        return Answer.NO_CONTENT;
    }

    private boolean isRemoval() {
        JsonNode body = Json.node(requireNonNullElse(planned.body(), Map.of()));
        return switch (planned.method()) {
            case "DELETE" -> true;
            case "POST" -> planned.path().endsWith("/disable") || planned.path().endsWith("/remove-permissions");
            case "PUT" -> body.hasNonNull("until");
            default ->
                !body.at("/enablement/enabled").asBoolean(true)
                        || body.path("enablement").hasNonNull("until")
                        || body.path("password").isNull();
        };
    }

    /** A path is pairs of a collection and an id, and then perhaps an action. */
    private boolean isTargetGone(WorkingDirectory directory) {
        List<String> path = Uris.path(planned.path());
        boolean gone = IntStream.range(0, path.size() / 2)
                .anyMatch(pair -> directory
                        .find(table(path.get(2 * pair)), Ref.parse(path.get(2 * pair + 1)))
                        .isEmpty());
        // A window for a link that was never made would have been a grant.
        return gone && (!planned.method().equals("PUT") || linkExists(directory));
    }

    private boolean linkExists(WorkingDirectory directory) {
        return link().flatMap(link -> directory.find(Tables.linksInto(link.container()), Ref.to(link.id())))
                .isPresent();
    }

    /** The command that ends the link which the path names, if it names one. */
    private Optional<LinkCommand> link() {
        List<String> path = Uris.path(planned.path());
        if (path.size() != 4) {
            return Optional.empty();
        }
        UUID container = UUID.fromString(path.get(1));
        Member member = new Member(
                path.get(2).equals("users") ? Member.Type.USER : Member.Type.GROUP, UUID.fromString(path.get(3)));
        return Optional.of(LinkCommand.unlinking(
                path.get(0).equals("roles") ? new RoleId(container) : new GroupId(container), member));
    }

    private static Table<?> table(String collection) {
        return switch (collection) {
            case "users" -> Tables.USERS;
            case "groups" -> Tables.GROUPS;
            case "clients" -> Tables.CLIENTS;
            case "separations" -> Tables.SEPARATIONS;
            default -> Tables.ROLES;
        };
    }
}
