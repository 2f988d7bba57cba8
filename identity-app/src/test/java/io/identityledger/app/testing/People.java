package io.identityledger.app.testing;

import java.util.stream.Stream;

/** Callers of each kind in one tenant. */
public record People(Client tenant) {
    public static final String PASSWORD = "tall green ladder";

    /** Registers a user with a password and some built-in roles, and signs them in. */
    public Client user(String username, String... roles) {
        tenant.post("/users", "{'username': '%s', 'password': '%s'}", username, PASSWORD)
                .expect(201);
        Stream.of(roles)
                .forEach(role ->
                        tenant.put("/roles/" + role + "/users/" + username).expect(200));
        return session(username, PASSWORD);
    }

    public Client session(String username, String password) {
        return tenant.as(signIn(username, password).expect(201).text("/token"));
    }

    public Reply signIn(String username, String password) {
        return tenant.with("Authorization", "none")
                .post("/sessions", "{'username': '%s', 'password': '%s'}", username, password);
    }

    public Client key(String scope) {
        return tenant.as(tenant.post("/api-keys", "{'name': 'a key', 'scopes': ['%s']}", scope)
                .expect(201)
                .text("/token"));
    }
}
