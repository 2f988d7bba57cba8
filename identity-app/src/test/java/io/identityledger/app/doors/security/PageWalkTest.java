package io.identityledger.app.doors.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.doors.authzen.AuthZenConfiguration;
import io.identityledger.app.doors.oidc.Endpoints;
import io.identityledger.app.engine.api.route.Route;
import io.identityledger.app.testing.Reply;
import io.identityledger.app.testing.Visitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Visits every address outside {@code /v1} as every kind of visitor, and expects what {@code pages.txt} says. */
class PageWalkTest {
    private static FurnishedTenant furnished;

    @BeforeAll
    static void furnish() throws IOException {
        furnished = new FurnishedTenant();
    }

    @AfterAll
    static void close() {
        furnished.close();
    }

    @Test
    void everyAddressHasItsLine() {
        var context = furnished.node.part(DispatcherServlet.class).getWebApplicationContext();
        Stream<String> issuer = context.getBeansOfType(Endpoints.class).values().stream()
                .flatMap(share -> share.endpoints().stream())
                .flatMap(endpoint -> endpoint.methods().stream().map(method -> method + " I" + endpoint.path()));
        Stream<String> console = context
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(mapping -> mapping.getMethodsCondition().getMethods().stream()
                        .flatMap(method -> mapping.getPatternValues().stream().map(path -> method + " " + path)))
                .map(route -> route.replace("/console/t/{tenant}", "C")
                        .replaceAll(":[^}]*", "")
                        .replaceFirst("(?<! )/$", ""));
        Stream<String> authZen = Stream.of("GET " + AuthZenConfiguration.DISCOVERY + Route.TENANT);

        assertThat(PageRoute.all())
                .map(PageRoute::toString)
                .containsExactlyInAnyOrderElementsOf(Stream.of(issuer, console, authZen)
                        .flatMap(Function.identity())
                        .distinct()
                        .toList());
    }

    @Test
    void anIssuerGivesAStrangerOnlyWhatIsForAnyone() {
        for (PageRoute route :
                PageRoute.all().stream().filter(each -> !each.isOfConsole()).toList()) {
            Visitor stranger = new Visitor();
            stranger.headers.put("Sec-Fetch-Site", "same-origin");
            Reply reply = stranger.settle(
                    visit(stranger, route, Visitor.form("grant_type", "client_credentials", "token", "x")));

            assertThat(
                            switch (route.need()) {
                                case "client", "token" -> reply.status() == 401;
                                case "browser" -> reply.body().contains("name=\"password\"") || reply.status() == 400;
                                case "link", "provider" -> reply.status() >= 400 && reply.status() < 500;
                                default -> reply.status() == 200;
                            })
                    .as("%s answered %d %s", route, reply.status(), reply.body())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "plain, user session",
        "Auditor, user session read audit",
        "Administrator, user session read audit write admin",
        "operator, session read audit write admin operator"
    })
    void theConsoleShowsEachVisitorWhatTheirRightsAllow(String who, String rights) {
        Visitor visitor = who.isEmpty() ? new Visitor() : furnished.inTheConsole(who);
        List<String> held = List.of(("anyone " + rights).split(" "));
        String csrf = furnished.csrfField(visitor);
        List<String> wrong = new ArrayList<>();
        for (PageRoute route : PageRoute.all()) {
            if (route.isOfConsole() && !route.path().endsWith("sign-out")) {
                Reply reply = visit(visitor, route, csrf);
                boolean refused = reply.status() == 403
                        || reply.body().contains("This needs the write scope")
                        || (reply.status() == 303 && reply.header("Location").startsWith("/console/sign-in"));
                if (refused == held.contains(route.need()) || reply.status() == 500) {
                    wrong.add(route + " answered " + reply.status());
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static Reply visit(Visitor visitor, PageRoute route, String form) {
        return route.method().equals("GET")
                ? visitor.get(furnished.address(route))
                : visitor.post(furnished.address(route), form);
    }
}
