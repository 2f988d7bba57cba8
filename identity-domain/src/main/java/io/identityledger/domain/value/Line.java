package io.identityledger.domain.value;

/** One line of text, kept exactly as sent. */
public final class Line extends Text {

    private Line(String value) {
        super(value);
    }

    public static Line of(String text) {
        return new Line(line(text));
    }
}
