package io.identityledger.app.doors.console.page;

import io.identityledger.app.doors.console.render.DisplayNames;
import io.identityledger.app.doors.console.render.PageVisit;
import io.identityledger.app.doors.console.render.Sentences;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.value.Window;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Words the evidence in a page of holders, roles or links: one line for each grant and each amendment. */
record EvidenceLines(PageVisit visit) {
    /** Over a period, each time for which a role was held has lines of its own. */
    ObjectNode addTo(ObjectNode page) {
        for (JsonNode item : page.required("items")) {
            ((ObjectNode) item).put("label", DisplayNames.name(item));
            Stream.concat(Stream.of(item), item.path("periods").valueStream()).forEach(held -> {
                ((ObjectNode) held).put("label", DisplayNames.name(item)).set("id", item.get("id"));
                ArrayNode acts = ((ObjectNode) held).withArrayProperty("acts");
                held.path("evidence").forEach(evidence -> acts.addAll(lines(evidence)));
                for (JsonNode later : held.path("laterPaths")) {
                    int first = acts.size();
                    later.required("evidence").forEach(evidence -> acts.addAll(lines(evidence)));
                    ((ObjectNode) acts.get(first)).set("takesOverAt", later.required("from"));
                }
            });
        }
        return page;
    }

    private List<ObjectNode> lines(JsonNode evidence) {
        JsonNode link = evidence.required("link");
        String member =
                link.at("/member/type").asString().equals("group") ? DisplayNames.name(link.required("member")) : "";
        String what = link.required("type").asString().equals("assignment")
                ? "Granted" + (member.isEmpty() ? "" : " to " + member)
                : (member.isEmpty() ? "Added" : member + " added") + " to "
                        + DisplayNames.name(link.required("container"));
        List<ObjectNode> lines = new ArrayList<>(
                List.of(line(what, evidence, evidence.required("grantedBy"), evidence.required("grantedAt"))));
        JsonNode previous = evidence;
        for (JsonNode amendment : evidence.required("amendments")) {
            Instant at = Instant.parse(amendment.required("at").asString());
            String verb = !window(amendment).addsNothingTo(window(previous), at)
                    ? "Extended"
                    : window(previous).addsNothingTo(window(amendment), at) ? "Dates changed" : "Shortened";
            lines.add(line(verb, amendment, amendment.required("by"), amendment.required("at"))
                    .put("amends", true));
            previous = amendment;
        }
        lines.get(0).set("earlierAmendments", evidence.get("earlierAmendments"));
        return lines;
    }

    private ObjectNode line(String what, JsonNode act, JsonNode by, JsonNode at) {
        if (act.get("request") instanceof ObjectNode request) {
            Sentences.explained(request).put("approver", DisplayNames.agent(by));
        }
        return Sentences.explained(Json.object().setAll((ObjectNode) act))
                .put("what", what)
                .put("by", DisplayNames.agent(by))
                .put("planned", Instant.parse(at.asString()).isAfter(visit.now()))
                .set("at", at);
    }

    private static Window window(JsonNode act) {
        return Json.read(act.required("window"), Window.class);
    }
}
