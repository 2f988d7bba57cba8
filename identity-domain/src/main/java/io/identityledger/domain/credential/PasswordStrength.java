package io.identityledger.domain.credential;

import com.nulabinc.zxcvbn.Zxcvbn;
import java.util.List;

/**
 * Estimates how soon an attacker would try a password, from lists of common ones, keyboard walks, dates and repeats.
 */
final class PasswordStrength {
    private static final Zxcvbn ESTIMATOR = new Zxcvbn();
    private static final double FEWEST_GUESSES = 1e6;

    private static final int LONGEST_END = 24;
    private static final int SHORTEST_END = 6;

    /** About as much work as one hash. */
    private static final int MOST_LOOKUPS = 100_000;

    private static final List<String> SYMBOLS_FOR_ONE_LETTER = List.of("4@", "({[<", "69", "1!|", "1|7", "$5", "+7");

    private PasswordStrength() {}

    static boolean isEasy(String password) {
        return ESTIMATOR.measure(sample(password)).getGuesses() < FEWEST_GUESSES;
    }

    /** The password, or as much of its two ends as can be judged quickly. */
    static String sample(String password) {
        String sample = password;
        for (int end = LONGEST_END; end >= SHORTEST_END; end--) {
            if (password.length() > 2 * end) {
                sample = password.substring(0, end) + password.substring(password.length() - end);
            }
            if (lookups(sample) <= MOST_LOOKUPS) {
                break;
            }
        }
        return sample;
    }

    /** The estimator looks up each part of the text, under each way of reading its symbols as letters. */
    private static long lookups(String text) {
        long readings = 1;
        for (String symbols : SYMBOLS_FOR_ONE_LETTER) {
            readings *= Math.max(
                    1,
                    symbols.chars().filter(symbol -> text.indexOf(symbol) >= 0).count());
        }
        return readings * text.length() * text.length();
    }
}
