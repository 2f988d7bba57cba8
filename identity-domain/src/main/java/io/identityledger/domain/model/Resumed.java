package io.identityledger.domain.model;

/**
 * Stands for all of an aggregate's events, where there are too many to fold again for each command. It is never stored.
 */
public record Resumed<S extends Entity>(S state) {}
