package io.identityledger.domain.value;

import io.identityledger.domain.validation.Refusal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checked text. No kind of it holds NUL, a lone surrogate, or a control character other than layout in prose. */
public abstract class Text implements Value<String> {

    protected static final int LINE_LIMIT = 255;

    private final String value;

    protected Text(String value) {
        this.value = value;
    }

    protected static String line(String text) {
        return checked(text, LINE_LIMIT, "");
    }

    protected static String filled(String text) {
        if (text.isBlank()) {
            throw Refusal.invalid("text.blank", "Must not be blank");
        }
        return text;
    }

    protected static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r');
    }

    protected static String checked(String text, int limit, String allowedControls) {
        if (text.codePointCount(0, text.length()) > limit) {
            throw Refusal.invalid("text.too-long", "Must be at most " + limit + " characters");
        }
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (allowedControls.indexOf(text.charAt(i)) < 0) {
                requirePrintable(text.codePointAt(i));
            }
        }
        return text;
    }

    public static void requirePrintable(String text) {
        text.codePoints().forEach(Text::requirePrintable);
    }

    private static void requirePrintable(int c) {
        int type = Character.getType(c);
        if (type == Character.SURROGATE) {
            throw Refusal.invalid("text.lone-surrogate", "Must not contain the lone surrogate " + notation(c));
        }
        if (type == Character.CONTROL) {
            throw Refusal.invalid("text.control-character", "Must not contain the control character " + notation(c));
        }
    }

    private static String notation(int c) {
        return String.format(Locale.ROOT, "U+%04X", c) + (c == 0 ? " (NUL)" : "");
    }

    @Override
    public final String value() {
        return value;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // A username never equals a group's name.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && ((Text) other).value.equals(value);
    }

    @Override
    public final int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value;
    }
}
