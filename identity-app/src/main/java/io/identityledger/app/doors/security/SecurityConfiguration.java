package io.identityledger.app.doors.security;

import io.identityledger.app.doors.authzen.AuthZenConfiguration;
import io.identityledger.app.doors.http.BrowserErrors;
import io.identityledger.app.doors.http.CallerAuthentication;
import io.identityledger.app.doors.http.Responses;
import io.identityledger.app.engine.api.response.Problem;
import io.identityledger.app.login.token.Authenticator;
import io.identityledger.domain.credential.Scope;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.AbstractSecurityWebApplicationInitializer;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    private static final String[] OPEN = {
        "/", "/actuator/health/**", "/v3/api-docs", "/swagger-ui.html", "/swagger-ui/**", "/webjars/**"
    };

    /** Each route checks its own permission, so the API only needs its caller found. */
    @Bean
    FilterRegistrationBean<TokenFilter> apiTokens(Authenticator authenticator) {
        return before(TokenFilter.bearer(authenticator), "/v1/*");
    }

    /** An issuer knows its clients and browsers by their own credentials. A token of the API means nothing there. */
    @Bean
    FilterRegistrationBean<Filter> protocolHeaders() {
        FilterRegistrationBean<Filter> registration = before(
                (request, response, chain) -> {
                    setHeaders((HttpServletRequest) request, (HttpServletResponse) response);
                    chain.doFilter(request, response);
                },
                "/v1/*",
                "/oidc/*",
                "/.well-known/*");
        registration.setOrder(0);
        return registration;
    }

    /**
     * Spring Security guards what Spring MVC serves. The API and the issuers have servlets of their own, which match raw
     * paths: its firewall would refuse characters that names may hold, and its proxy is a tenth of a cached read.
     */
    @Bean
    DelegatingFilterProxyRegistrationBean securityChains() {
        var registration = new DelegatingFilterProxyRegistrationBean(
                AbstractSecurityWebApplicationInitializer.DEFAULT_FILTER_NAME);
        registration.addServletNames(DispatcherServletAutoConfiguration.DEFAULT_DISPATCHER_SERVLET_BEAN_NAME);
        registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
        return registration;
    }

    @Bean
    SecurityFilterChain otherChain(HttpSecurity http, Authenticator authenticator) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .addFilterBefore(TokenFilter.bearer(authenticator), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(OPEN)
                        .permitAll()
                        .anyRequest()
                        .access((who, request) -> new AuthorizationDecision(
                                CallerAuthentication.current().tenant() == null
                                        && CallerAuthentication.current().has(Scope.METRICS))))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                                (request, response, cause) -> refuse(request, response))
                        .accessDeniedHandler((request, response, cause) -> refuse(request, response)))
                .build();
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (BrowserErrors.suits(request)) {
            response.setStatus(404);
            response.setContentType(BrowserErrors.MEDIA_TYPE);
            response.getWriter().write(BrowserErrors.PAGE);
            return;
        }
        Responses.write(
                Problem.answering(CallerAuthentication.current().lacking("the metrics scope for all tenants")),
                response);
    }

    private static void setHeaders(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        if (!request.getServletPath().equals("/v1")) {
            response.setHeader("Pragma", "no-cache");
        }
        AuthZenConfiguration.echoRequestId(request, response);
    }

    private static <F extends Filter> FilterRegistrationBean<F> before(F filter, String... paths) {
        FilterRegistrationBean<F> registration = new FilterRegistrationBean<>(filter);
        registration.addUrlPatterns(paths);
        return registration;
    }
}
