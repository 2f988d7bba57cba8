package io.identityledger.app.caller;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

/** A caller, as Spring Security holds them for the length of a request. */
public final class Authenticated extends AbstractAuthenticationToken {
    private final transient Caller caller;

    public Authenticated(Caller caller) {
        super(List.of());
        this.caller = caller;
        setAuthenticated(true);
    }

    public static Caller current() {
        return SecurityContextHolder.getContext().getAuthentication() instanceof Authenticated known
                ? known.caller
                : Caller.NOBODY;
    }

    @Override
    public Caller getPrincipal() {
        return caller;
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }
}
