package io.identityledger.app.doors.security;

import io.identityledger.app.doors.http.CallerAuthentication;
import io.identityledger.app.doors.http.Responses;
import io.identityledger.app.engine.api.response.Problem;
import io.identityledger.app.login.token.Authenticator;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** A missing or invalid token makes the caller nobody, who may still use the routes that need none. */
public final class TokenFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final Authenticator authenticator;
    private final Function<HttpServletRequest, @Nullable String> source;

    public TokenFilter(Authenticator authenticator, Function<HttpServletRequest, @Nullable String> source) {
        this.authenticator = authenticator;
        this.source = source;
    }

    static TokenFilter bearer(Authenticator authenticator) {
        return new TokenFilter(authenticator, request -> {
            String header = request.getHeader("Authorization");
            return header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                    ? header.substring(SCHEME.length()).strip()
                    : null;
        });
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String token = source.apply(request);
        if (token != null) {
            try {
                SecurityContextHolder.setContext(
                        new SecurityContextImpl(new CallerAuthentication(() -> authenticator.authenticate(token))));
            } catch (RuntimeException failure) {
                Responses.write(Problem.answering(failure), response);
                return;
            }
        }
        try {
            chain.doFilter(request, response);
        } finally {
            SecurityContextHolder.clearContext();
        }
    }
}
