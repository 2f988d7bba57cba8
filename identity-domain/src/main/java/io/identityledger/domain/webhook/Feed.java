package io.identityledger.domain.webhook;

public enum Feed {
    EVENTS,
    ACCESS_EVENTS
}
