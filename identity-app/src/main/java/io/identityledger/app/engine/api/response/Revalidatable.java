package io.identityledger.app.engine.api.response;

/** The body of an answer that changes only with its ETag. Others, such as a webhook's health, are always sent in full. */
public interface Revalidatable {

    default boolean isRevalidatable() {
        return true;
    }
}
