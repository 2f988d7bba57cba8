package io.identityledger.domain.model;

/** Where one personal value is kept: a field of the event at a position in a change. */
public record Place(long revision, int position, String field) {}
