package io.identityledger.app.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.governance.chore.SystemChanges;
import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Decisions;
import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.OutsideProvider;
import io.identityledger.app.testing.People;
import io.identityledger.app.testing.Race;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.TotpApp;
import io.identityledger.app.testing.Visitor;
import io.identityledger.domain.account.AccountCommand;
import io.identityledger.domain.credential.PasswordHash;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Command;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.review.ReviewCommand;
import io.identityledger.domain.review.ReviewId;
import io.identityledger.domain.user.UserCommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some changes around a new user, who is in a group in a group that holds a role, and is signed in to an application that
 * requires it. Together the scenes record an event of every type.
 */
final class Scene {
    static final Map<String, Consumer<Scene>> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("details", Scene::details),
            Map.entry("enablement", Scene::enablement),
            Map.entry("passwords", Scene::passwords),
            Map.entry("groups", Scene::groups),
            Map.entry("roles", Scene::roles),
            Map.entry("links", Scene::links),
            Map.entry("windows", Scene::windows),
            Map.entry("schedule", Scene::schedule),
            Map.entry("forgetting", Scene::forgetting),
            Map.entry("rebuild", Scene::rebuild),
            Map.entry("clients", Scene::clients),
            Map.entry("accounts", Scene::accounts),
            Map.entry("administration", Scene::administration),
            Map.entry("governance", Scene::governance)));

    private static final int TOKEN_SECONDS = 86_400;

    private final Node node = Node.shared();
    private final CacheComparison play;
    private final Client tenant;
    private final String name;
    private final String userId;
    private final String user;
    private final String roleId;
    private final String role;
    private final String outer;
    private final String membership;
    private final String nesting;
    private final String assignment;
    private final App app;

    Scene(CacheComparison play, String name) {
        this.play = play;
        this.tenant = play.tenant();
        this.name = name;
        userId = App.user(tenant, name);
        user = "/users/" + userId;
        roleId = tenant.post(
                        "/roles", "{'name': '%1$s', 'permissions': [{'resource': '%1$s', 'action': 'read'}]}", name)
                .expect(201)
                .id();
        role = "/roles/" + roleId;
        outer = "/groups/" + tenant.group(name);
        String inner = "/groups/" + tenant.group("inner " + name);
        membership = inner + user;
        nesting = outer + inner;
        assignment = role + outer;
        Stream.of(membership, nesting, assignment)
                .forEach(link -> tenant.put(link).expect(200));
        app = App.register(
                tenant,
                ", 'requiredRole': '%s', 'serviceUser': '%s', 'accessTokenSeconds': %d"
                        .formatted(roleId, userId, TOKEN_SECONDS));
        ask(
                app.signIn(new Visitor(), name, "scope", "openid profile email roles groups"),
                app.machineToken().expect(200));
    }

    private void ask(Reply signedIn, Reply machine) {
        String then = "?asOf=" + node.now();
        play.forgetQuestions();
        play.watch(
                user,
                "/users/" + name,
                user + "/roles",
                user + "/roles/" + name,
                "/groups/" + name,
                user + then,
                user + "/roles" + then);
        play.ask("a decision", at -> new Decisions(at).allows(name, "read", name, "1"));
        play.ask("userinfo", at -> CacheComparison.outline(app.at(at).userInfo(signedIn)));
        play.ask(
                "a machine's token",
                at -> CacheComparison.outline(app.at(at).post("/introspect", "token", machine.text("/access_token"))));
        play.ask("a new token's end", at -> {
            Reply token = app.at(at).machineToken();
            return token.status() == 200 && token.at("/expires_in").asInt() < TOKEN_SECONDS
                    ? App.claims(token.text("/access_token")).get("exp")
                    : token.status();
        });
        play.compare("the start");
    }

    private void details() {
        for (String field : List.of(
                "'externalId': 'E-1'",
                "'displayName': 'Ada'",
                "'name': {'givenName': 'Ada'}",
                "'emails': [{'value': 'ada@example.com'}]",
                "'phoneNumbers': [{'value': '+90 232 555 0100'}]",
                "'addresses': [{'locality': 'İzmir'}]",
                "'attributes': {'desk': '4'}",
                "'profile': {'ims': [{'value': 'ada'}]}")) {
            play.write("PATCH " + user, "{" + field + "}");
        }
        send(new UserCommand.VerifyEmail(id(), EmailAddress.of("ada@example.com")));
        play.write("PATCH ", "{'allowUsernameChange': true}");
        play.write("PATCH " + user, "{'username': 'former %s'}", name);
        play.create("/users", "{'username': '%s'}", name);
    }

    private void enablement() {
        play.write("POST " + user + "/disable");
        play.write("POST " + user + "/enable");
        play.deleteAndRevert(user);
    }

    private void passwords() {
        send(new UserCommand.RehashPassword(id(), new PasswordHash("$argon2id$v=19$m=8,t=1,p=1$c2FsdHNhbHQ$aGFzaA")));
        send(new UserCommand.RequireNewPassword(id()));
        play.write("PATCH " + user, "{'password': 'another tall ladder'}");
        play.write("PATCH " + user, "{'password': null}");
    }

    private void groups() {
        for (String field : List.of(
                "'description': 'All'",
                "'externalId': 'G-1'",
                "'owners': ['" + userId + "']",
                "'name': 'former " + name + "'")) {
            play.write("PATCH " + outer, "{" + field + "}");
        }
        play.create("/groups", "{'name': '%s', 'rule': 'userName eq \\'%s\\''}", name, name);
        play.deleteAndRevert(outer);
    }

    private void roles() {
        for (String field : List.of(
                "'description': 'Reads'",
                "'owners': ['" + userId + "']",
                "'permissions': []",
                "'name': 'former " + name + "'")) {
            play.write("PATCH " + role, "{" + field + "}");
        }
        play.write("PATCH " + play.create("/roles", "{'name': '%s'}", name), "{'supportsNesting': false}");
        tenant.patch("/clients/" + app.id(), "{'requiredRole': null}").expect(200);
        play.deleteAndRevert(role);
    }

    private void links() {
        for (String link : List.of(membership, nesting, assignment)) {
            play.write("DELETE " + link);
            play.write("PUT " + link);
        }
        play.write("PUT " + role + user);
        play.write("DELETE " + role + user);
    }

    private void windows() {
        for (String link : List.of(membership, assignment)) {
            play.write("PUT " + link, "{'until': '%s'}", inMinutes(1));
            play.pass(Duration.ofMinutes(1));
            play.write("PUT " + link, "{'from': '%s'}", inMinutes(1));
            play.pass(Duration.ofMinutes(1));
        }
        play.write("PATCH " + user, "{'enablement': {'until': '%s'}}", inMinutes(1));
        play.pass(Duration.ofMinutes(1));
    }

    private void schedule() {
        String soon = "?effectiveAt=" + inMinutes(2);
        play.write("POST /groups" + soon, "{'name': 'clash'}");
        play.write("DELETE /scheduled-changes/"
                + play.write("POST " + user + "/disable" + soon).id());
        play.write("POST /groups", "{'name': 'clash'}");
        play.write("DELETE " + membership + soon);
        play.pass(Duration.ofMinutes(2));
    }

    private void forgetting() {
        play.write("PATCH " + user, "{'displayName': 'Former'}");
        play.watch(user + "?revision=" + tenant.revision());
        play.write("PATCH " + user, "{'displayName': 'Present'}");
        play.write("DELETE " + user + "/redactions/"
                + play.write("POST " + user + "/redactions", "{'to': '2999-01-01'}")
                        .id());
        play.write("POST " + user + "/expunge", "{'to': '2999-01-01'}");
        play.write("POST " + user + "/erase");
    }

    /** Both caches take in a row that is wrong, before it is mended. */
    private void rebuild() {
        play.write("PATCH " + user, "{'displayName': 'Right'}");
        tenant.patch(user, "{'externalId': 'R-1'}").expect(200);
        node.sql("UPDATE user_version SET state = replace(state, 'Right', 'Wrong') WHERE id = ?::uuid")
                .param(userId)
                .update();
        IntStream.range(0, 2)
                .forEach(each -> assertThat(
                                Race.eitherNode(tenant, each).get(user).body())
                        .contains("Wrong"));
        play.write("POST /rebuild");
    }

    private void clients() {
        String client = "/clients/" + app.id();
        play.write("PATCH " + client, "{'audience': 'another'}");
        play.write("POST " + client + "/rotate-secret");
        play.write("POST /signing-keys/rotate");
        play.write("POST /signing-keys/rotate", "{'now': true}");
        play.deleteAndRevert(client);
    }

    private void accounts() {
        play.watch(user + "/factors", user + "/provider-links");
        Client session = new People(tenant).session(name, People.PASSWORD);
        TotpApp totp = TotpApp.enrol(node, session);
        play.compare("enrolling");
        play.write(session, "POST /users/me/recovery-codes", "");
        play.write("DELETE " + user + "/factors/" + totp.id());
        send(new AccountCommand.RequireEnrolment(id()));
        try (OutsideProvider outside = new OutsideProvider()) {
            String provider = outside.addTo(tenant, "email", "");
            play.write("PUT " + user + "/provider-links/" + provider, "{'sub': 'outside-1'}");
            play.write("DELETE " + user + "/provider-links/" + provider);
            play.write("PUT " + user + "/provider-links/" + provider, "{'sub': 'outside-1'}");
            play.write("PATCH /identity-providers/" + provider, "{'required': true}");
            play.write("DELETE /identity-providers/" + provider);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void administration() {
        Reply key = play.write("POST /api-keys", "{'name': 'HR', 'scopes': ['read']}");
        play.ask("a key", at -> at.as(key.text("/token")).get(user).status());
        play.compare("a key");
        play.write("DELETE /api-keys/" + key.id());
        String webhook = "/webhooks/"
                + play.write("POST /webhooks", "{'url': 'https://receiver.example/hook', 'types': ['tenant.erased']}")
                        .id();
        play.write("PATCH " + webhook, "{'paused': true}");
        play.write("DELETE " + webhook);
        Reply invited = play.write("POST /invitations", "{'description': 'Interns'}");
        String invitation = "/invitations/" + invited.id();
        play.watch(invitation);
        play.write("PATCH " + invitation, "{'maxUses': 5}");
        play.write(
                tenant.anonymous(),
                "POST /registrations",
                "{'code': '%s', 'user': {'username': 'intern', 'password': '%s'}}",
                invited.text("/code"),
                People.PASSWORD);
        play.write("DELETE " + invitation);
        play.write("PATCH ", "{'name': 'renamed %s', 'description': 'Compared'}", tenant.tenantId());
        play.write("POST /deactivate");
        play.write("POST /activate");
    }

    private void governance() {
        Client session = new People(tenant).session(name, People.PASSWORD);
        String wanted = play.create("/roles", "{'name': 'wanted', 'requestable': {'maxDuration': 'P1D'}}");
        for (String end : List.of("withdraw", "deny", "approve")) {
            String request = "/access-requests/"
                    + play.write(
                                    session,
                                    "POST /access-requests",
                                    "{'role': 'wanted', 'duration': 'PT1H', 'reason': 'Work'}")
                            .id();
            play.watch(request);
            play.compare("a request");
            play.write(end.equals("withdraw") ? session : tenant, "POST " + request + "/" + end, "");
        }
        String separation =
                play.create("/separations", "{'name': 'apart', 'roles': ['wanted', '%s'], 'mode': 'warn'}", name);
        play.write("PATCH " + separation, "{'name': 'two'}");
        play.write("DELETE " + separation + "/exceptions/"
                + play.write(
                                "POST " + separation + "/exceptions",
                                "{'user': '%s', 'until': '2999-01-01', 'reason': 'Alone'}",
                                name)
                        .id());
        play.deleteAndRevert(separation);
        String review = play.create(
                "/reviews", "{'name': 'r', 'roles': ['wanted'], 'reviewer': 'owners', 'due': '2999-01-01'}");
        play.write("PATCH " + review, "{'due': '2998-01-01'}");
        play.write("POST " + review + "/items/"
                + tenant.get(review + "/items").each("id").get(0) + "/revoke");
        send(new ReviewCommand.BeginClosingReview(
                new ReviewId(UUID.fromString(review.substring("/reviews/".length())))));
        tenant.post(review + "/close");
        play.compare("closing a review");
        assertThat(tenant.get(wanted + "/holders").items()).isEmpty();
    }

    /** For what only a sign-in, an import or a mailed link does. */
    private void send(Command command) {
        node.part(SystemChanges.class)
                .make(new TenantId(UUID.fromString(tenant.tenantId())), "test", "A scene", change -> {
                    change.send(command);
                    return true;
                });
        play.compare(command.getClass().getSimpleName());
    }

    private UserId id() {
        return new UserId(UUID.fromString(userId));
    }

    private Instant inMinutes(int minutes) {
        return node.now().plus(Duration.ofMinutes(minutes));
    }
}
