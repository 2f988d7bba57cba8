package io.identityledger.domain.credential;

import com.ibm.icu.text.Normalizer2;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.Text;
import io.identityledger.domain.value.Value;
import java.util.Optional;

/** A password as its owner typed it. It is never stored, and never printed. */
public final class Password implements Value<String> {
    public static final int SHORTEST = 12;
    public static final int LONGEST = 256;

    private final String value;

    private Password(String value) {
        this.value = value;
    }

    /** There are no rules about kinds of characters: only length and guessability count. */
    public static Password of(String text) {
        Password password = new Password(normalised(text));
        if (password.length() < SHORTEST) {
            throw Refusal.invalid("password.too-short", "Must be at least " + SHORTEST + " characters");
        }
        if (password.length() > LONGEST) {
            throw Refusal.invalid("password.too-long", "Must be at most " + LONGEST + " characters");
        }
        Text.requirePrintable(text);
        if (PasswordStrength.isEasy(password.value)) {
            throw Refusal.invalid("password.guessable", "Is too easy to guess; a few unrelated words would do");
        }
        return password;
    }

    /** For sources that always send something in a password's place. */
    public static Optional<Password> ifAcceptable(String text) {
        try {
            return Optional.of(of(text));
        } catch (Refusal placeholder) {
            return Optional.empty();
        }
    }

    /**
     * The same password from every keyboard: Unicode's NFKC. That can take quadratic time, so text that is too long to be a
     * password in any form is left as it is.
     */
    public static String normalised(String text) {
        return text.length() > 8 * LONGEST
                ? text
                : Normalizer2.getNFKCInstance().normalize(text);
    }

    public int length() {
        return value.codePointCount(0, value.length());
    }

    @Override
    public String value() {
        return value;
    }

    @Override
    public String toString() {
        return "(a password)";
    }
}
