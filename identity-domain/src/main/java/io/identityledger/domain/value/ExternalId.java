package io.identityledger.domain.value;

/** The identity that another system gave. It is compared exactly. */
public final class ExternalId extends Text {

    private ExternalId(String value) {
        super(value);
    }

    public static ExternalId of(String text) {
        return new ExternalId(filled(line(text)));
    }
}
