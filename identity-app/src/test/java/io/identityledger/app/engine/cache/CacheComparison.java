package io.identityledger.app.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Race;
import io.identityledger.app.testing.Reply;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;

/** Writes to one tenant through either shared node, and after each write compares a node's answers with an uncached one's. */
final class CacheComparison {
    private record Answers(Object cached, Object uncached) {}

    private final Random random;
    private final Client tenant;
    private final Client uncached;
    private final Map<String, Function<Client, Object>> questions = new LinkedHashMap<>();
    private final boolean onBothNodes;

    /** @param onBothNodes or else all cached answers come from the shared node */
    CacheComparison(Random random, Client tenant, Node withoutCache, boolean onBothNodes) {
        this.uncached = withoutCache.tenant(tenant.tenantId());
        this.random = random;
        this.tenant = tenant;
        this.onBothNodes = onBothNodes;
    }

    /** For writes that set a scene, and are not compared one by one. */
    Client tenant() {
        return tenant;
    }

    void forgetQuestions() {
        questions.clear();
    }

    void ask(String title, Function<Client, Object> question) {
        questions.put(title, question);
    }

    void watch(String... paths) {
        for (String path : paths) {
            ask(path, node -> outline(node.get(path)));
        }
    }

    /** @param call a method and a path */
    Reply write(String call, String json, Object... values) {
        return write(Race.eitherNode(tenant, random.nextInt(2)), call, json, values);
    }

    Reply write(String call) {
        return write(call, "");
    }

    Reply write(Client caller, String call, String json, Object... values) {
        String[] parts = call.split(" ", 2);
        Reply reply = caller.send(parts[0], parts[1], Client.json(json, values));
        if (reply.status() >= 300) {
            throw new IllegalStateException(call + " answered " + reply.body());
        }
        compare(call);
        return reply;
    }

    /** Returns the new thing's path, which is watched from then on. */
    String create(String collection, String json, Object... values) {
        String path =
                collection + "/" + write("POST " + collection, json, values).id();
        watch(path);
        compare(path);
        return path;
    }

    void deleteAndRevert(String path) {
        write("POST /changes/" + write("DELETE " + path).revision() + "/revert");
    }

    void pass(Duration time) {
        Node.shared().advance(time);
        compare("the passing of " + time);
    }

    /** The node that is not asked falls behind, and has to follow several changes at once later. */
    void compare(String after) {
        Client cached = Race.eitherNode(tenant, onBothNodes ? random.nextInt(2) : 0);

        questions.forEach((title, question) -> {
            Answers answers = atOneRevision(question, cached);
            assertThat(answers.cached)
                    .as("A cached answer to %s, after %s", title, after)
                    .isEqualTo(answers.uncached);
        });
    }

    /** The service also writes by itself, as when it closes a review, and may do so between the two answers. */
    private Answers atOneRevision(Function<Client, Object> question, Client cached) {
        while (true) {
            long before = storedRevision();
            Answers answers = new Answers(question.apply(cached), question.apply(uncached));
            if (Objects.equals(answers.cached, answers.uncached) || storedRevision() == before) {
                return answers;
            }
        }
    }

    private long storedRevision() {
        return Node.shared()
                .sql("SELECT revision FROM head WHERE tenant_id = ?::uuid")
                .param(tenant.tenantId())
                .query(Long.class)
                .single();
    }

    /** Without what differs from one request or node to the next. */
    static String outline(Reply reply) {
        return reply.status() + " " + reply.header("ETag") + " "
                + reply.body().replaceAll("\"(ledger_time|iss|issuer|redirectUri|time)\":\"[^\"]*\"", "");
    }
}
