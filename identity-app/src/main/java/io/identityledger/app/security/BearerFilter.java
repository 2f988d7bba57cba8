package io.identityledger.app.security;

import io.identityledger.app.api.Problem;
import io.identityledger.app.caller.Authenticated;
import io.identityledger.app.http.Responses;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** A missing or invalid token makes the caller nobody, who may still use the routes that need none. */
final class BearerFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final Authenticator authenticator;

    BearerFilter(Authenticator authenticator) {
        this.authenticator = authenticator;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            try {
                String token = header.substring(SCHEME.length()).strip();
                SecurityContextHolder.setContext(
                        new SecurityContextImpl(new Authenticated(() -> authenticator.authenticate(token))));
            } catch (RuntimeException failure) {
                Responses.write(Problem.answering(failure), response);
                return;
            }
        }
        chain.doFilter(request, response);
    }
}
