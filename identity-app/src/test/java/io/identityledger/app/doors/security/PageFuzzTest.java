package io.identityledger.app.doors.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.engine.api.request.Uris;
import io.identityledger.app.testing.App;
import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.OddTexts;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.HtmlUtils;

/**
 * Sends every address of the issuer and the console good requests, bent at random. It follows the pages' links and fills
 * in their forms. {@code -Dfuzz.seed} and {@code -Dfuzz.rounds} vary it.
 */
class PageFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 6);
    private static final Pattern LINK = Pattern.compile("href=\"(/(?:console|oidc)/(?!assets)[^\"#]*)");
    private static final Pattern FORM = Pattern.compile("(?s)<form([^>]*)>(.*?)</form>");
    private static final Pattern FIELD = Pattern.compile("<(?:input|select|textarea|button)([^>]* name=\"[^>]*)>");
    private static final Pattern ENDS_SOMETHING =
            Pattern.compile("sign-out|logout|deactivate|erase|delete|disable|end-|remove|revoke|unlink");
    private static final List<String> ANY_PAGES =
            List.of("asOf", "cursor", "done", "view", "from", "to", "next", "ui_locales", "id", "preview");
    private static final List<String> HEADERS =
            List.of("Authorization", "Accept-Language", "Origin", "User-Agent", "X-Request-ID");

    private record Target(boolean isPost, String address, Map<String, String> fields) {
        /** Targets that differ only in their values count as one. */
        String shape() {
            return isPost
                    + address.replaceAll("[-0-9a-f]{36}|\\d+|(?<!view)=[^&]*", "")
                    + (isPost ? fields.keySet() : "");
        }
    }

    private final Random random = new Random(Long.getLong("fuzz.seed", 22));
    private final List<String> faults = new ArrayList<>();

    @Test
    void noPageOfTheConsoleFails() throws IOException {
        try (FurnishedTenant furnished = new FurnishedTenant()) {
            List<Visitor> visitors =
                    List.of(furnished.inTheConsole("operator"), furnished.inTheConsole("Administrator"));
            Stream<PageRoute> routes = PageRoute.all().stream().filter(PageRoute::isOfConsole);

            List<Target> targets = explore(visitors, routes.map(route -> target(furnished, route, Map.of())));

            assertThat(targets)
                    .filteredOn(target -> target.isPost && target.address.contains("/do/"))
                    .hasSizeGreaterThan(40);
            targets.forEach(target -> bend(target, ROUNDS, visitors, furnished::csrfField));
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void noEndpointOfAnIssuerFails() throws IOException {
        try (FurnishedTenant furnished = new FurnishedTenant()) {
            App app = furnished.app;
            List<Visitor> visitors = List.of(new Visitor(), new Visitor());
            visitors.forEach(visitor -> visitor.headers.put("Sec-Fetch-Site", "same-origin"));
            Reply tokens = app.signIn(visitors.get(0), "plain");
            Map<String, String> good =
                    new TreeMap<>(Uris.query(URI.create(app.authorization()).getRawQuery()));
            good.putAll(Map.of(
                    "client_secret",
                    app.secret(),
                    "code_verifier",
                    App.VERIFIER,
                    "code",
                    app.code(visitors.get(0), "plain")));
            Stream.of("access_token", "refresh_token").forEach(name -> good.put(name, tokens.text("/" + name)));
            good.putAll(Map.of("token", tokens.text("/access_token"), "id_token_hint", tokens.text("/id_token")));
            Stream.of(
                            "max_age",
                            "prompt",
                            "acr_values",
                            "login_hint",
                            "response_mode",
                            "post_logout_redirect_uri",
                            "device_code",
                            "user_code",
                            "error",
                            "iss")
                    .forEach(name -> good.put(name, ""));
            Stream<Target> starts = PageRoute.all().stream()
                    .filter(route -> !route.isOfConsole())
                    .map(route -> target(furnished, route, good))
                    .flatMap(target -> target.address.endsWith("/token") ? forEachGrant(target) : Stream.of(target));

            explore(visitors, starts).forEach(target -> bend(target, 4 * ROUNDS, visitors, visitor -> ""));
        }
        assertThat(faults).isEmpty();
    }

    private static Target target(FurnishedTenant furnished, PageRoute route, Map<String, String> fields) {
        String address = furnished.address(route);
        return new Target(route.method().equals("POST"), address, address.contains("?") ? Map.of() : fields);
    }

    private static Stream<Target> forEachGrant(Target token) {
        return Stream.of(
                        "authorization_code",
                        "refresh_token",
                        "client_credentials",
                        "urn:ietf:params:oauth:grant-type:device_code")
                .map(grant -> {
                    Map<String, String> fields = new TreeMap<>(token.fields);
                    fields.put("grant_type", grant);
                    return new Target(true, token.address, fields);
                });
    }

    /** Those that end a session or remove something come last. */
    private static List<Target> explore(List<Visitor> visitors, Stream<Target> starts) {
        List<Target> found = new ArrayList<>(starts.toList());
        Set<String> shapes = found.stream().map(Target::shape).collect(Collectors.toCollection(HashSet::new));
        for (int next = 0; next < found.size(); next++) {
            Target target = found.get(next);
            if (!target.isPost && !target.address.contains("/logout")) {
                visitors.stream()
                        .flatMap(visitor -> targetsOn(visitor.get(target.address)))
                        .filter(onward -> shapes.add(onward.shape()))
                        .forEach(found::add);
            }
        }
        found.sort(Comparator.comparing(target -> (target.isPost || target.address.contains("/logout"))
                && ENDS_SOMETHING.matcher(target.address).find()));
        found.sort(Comparator.comparing(target -> target.address.endsWith("/sign-out")));
        return found;
    }

    private static Stream<Target> targetsOn(Reply page) {
        UnaryOperator<String> absolute = link -> link.isEmpty()
                ? page.response().uri().toString()
                : page.response().uri().resolve(link).toString();
        Stream<Target> links = LINK.matcher(page.body())
                .results()
                .map(link -> new Target(false, absolute.apply(HtmlUtils.htmlUnescape(link.group(1))), Map.of()));
        Stream<Target> forms = FORM.matcher(page.body())
                .results()
                .map(form -> new Target(
                        attribute(form.group(1), "method").equals("post"),
                        absolute.apply(attribute(form.group(1), "action")),
                        FIELD.matcher(form.group(2))
                                .results()
                                .filter(field ->
                                        !List.of("_csrf", "preview").contains(attribute(field.group(1), "name")))
                                .collect(Collectors.toMap(
                                        field -> attribute(field.group(1), "name"),
                                        field -> attribute(field.group(1), "value"),
                                        (first, other) -> first,
                                        TreeMap::new))));
        return Stream.concat(forms, links);
    }

    private static String attribute(String tag, String name) {
        return Pattern.compile(" " + name + "=\"([^\"]*)")
                .matcher(tag)
                .results()
                .map(value -> HtmlUtils.htmlUnescape(value.group(1)))
                .findFirst()
                .orElse("");
    }

    private void bend(Target target, int rounds, List<Visitor> visitors, Function<Visitor, String> csrfField) {
        Map<Visitor, String> csrf =
                target.isPost ? visitors.stream().collect(Collectors.toMap(visitor -> visitor, csrfField)) : Map.of();
        for (int round = 0; round < rounds; round++) {
            Visitor visitor = pick(visitors);
            URI address = URI.create(target.address);
            String path = target.address.replaceFirst("\\?.*", "");
            if (random.nextInt(12) == 0) {
                path = path.replaceFirst("[^/]*$", Matcher.quoteReplacement(Client.escaped(pick(OddTexts.ALL))));
            }
            String query = bent(Uris.query(address.getRawQuery()), !target.isPost || random.nextInt(4) == 0);
            String fields = bent(target.fields, true);
            String header = pick(HEADERS);
            if (random.nextInt(6) == 0) {
                visitor.headers.put(
                        header, pick(List.of("", "Basic ", "Bearer ")) + Client.escaped(pick(OddTexts.ALL)));
            }
            Reply reply = target.isPost
                    ? visitor.post(path + "?" + query, fields + "&" + csrf.get(visitor))
                    : visitor.get(path + "?" + query + "&" + fields);
            if (reply.status() == 500) {
                faults.add(reply.response().request() + " " + fields + " " + visitor.headers);
            }
            visitor.headers.remove(header);
        }
    }

    private String bent(Map<String, String> good, boolean atAll) {
        Map<String, String> fields = new TreeMap<>(good);
        for (int count = atAll ? random.nextInt(3) : 0; count > 0; count--) {
            fields.put(
                    pick(good.isEmpty() || random.nextInt(5) == 0 ? ANY_PAGES : List.copyOf(fields.keySet())),
                    pick(OddTexts.ALL));
        }
        return Visitor.form(fields.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray(String[]::new));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
