package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.Sentences;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Adds the words that pages need to requests and review items. */
final class GovernanceText {
    private GovernanceText() {}

    static ObjectNode requests(ObjectNode page) {
        page.required("items").forEach(item -> request((ObjectNode) item));
        return page;
    }

    static ObjectNode request(ObjectNode request) {
        String status = request.required("status").asString();
        return Sentences.explained(request)
                .put("who", DisplayNames.name(request.required("user")))
                .put("pending", status.equals("pending"))
                .put("tone", status.equals("approved") ? "good" : status.equals("denied") ? "bad" : "")
                .put("kind", request.has("role") ? "role" : "group")
                .put("waitsFor", deciders(request.path("deciders")))
                .put("decider", request.has("decidedBy") ? DisplayNames.agent(request.get("decidedBy")) : "")
                .set("what", request.has("role") ? request.get("role") : request.get("group"));
    }

    static ObjectNode items(ObjectNode page) {
        page.required("items").valueStream().map(ObjectNode.class::cast).forEach(item -> {
            Sentences.explained(item)
                    .put("who", DisplayNames.name(item.required("user")))
                    .put("by", DisplayNames.agent(item.required("grantedBy")))
                    .put("ofGroup", item.at("/link/type").asString().equals("membership"))
                    .put("waitsFor", deciders(item.required("reviewer")));
            if (item.get("decision") instanceof ObjectNode decision) {
                String outcome = decision.required("outcome").asString();
                Sentences.explained(decision)
                        .put("decider", DisplayNames.agent(decision.required("by")))
                        .put("tone", outcome.equals("kept") ? "good" : outcome.equals("removed") ? "bad" : "warn")
                        .put("outcome", outcome.replace('-', ' '));
            }
        });
        return page;
    }

    private static String deciders(JsonNode deciders) {
        return deciders.path("users").isEmpty()
                ? "an administrator"
                : deciders.path("users").valueStream().map(DisplayNames::name).collect(Collectors.joining(" or "));
    }
}
