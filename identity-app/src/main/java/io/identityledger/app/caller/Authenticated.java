package io.identityledger.app.caller;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

/** A caller, as Spring Security holds them for the length of a request. */
public final class Authenticated extends AbstractAuthenticationToken {
    private final transient Caller caller;

    private final transient Supplier<Caller> check;

    /** @param check says who the request's token stands for, each time it is asked */
    public Authenticated(Supplier<Caller> check) {
        super(List.of());
        this.check = check;
        this.caller = check.get();
        setAuthenticated(true);
    }

    public static Caller current() {
        return SecurityContextHolder.getContext().getAuthentication() instanceof Authenticated known
                ? known.caller
                : Caller.NOBODY;
    }

    /** For a request that outlasts the moment at which it was admitted. */
    public static Supplier<Caller> renewal() {
        return SecurityContextHolder.getContext().getAuthentication() instanceof Authenticated known
                ? known.check
                : () -> Caller.NOBODY;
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
