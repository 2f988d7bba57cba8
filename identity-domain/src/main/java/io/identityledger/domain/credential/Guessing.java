package io.identityledger.domain.credential;

import com.nulabinc.zxcvbn.Zxcvbn;

/**
 * Estimates how soon an attacker would try a password, from lists of common ones, keyboard walks, dates and repeats.
 */
final class Guessing {
    private static final Zxcvbn ESTIMATOR = new Zxcvbn();
    private static final double FEWEST_GUESSES = 1e6;

    /** The estimate takes quadratic time, so a long password is judged by its two ends. */
    private static final int END = 24;

    private Guessing() {}

    static boolean isEasy(String password) {
        String sample = password.length() <= 2 * END
                ? password
                : password.substring(0, END) + password.substring(password.length() - END);
        return ESTIMATOR.measure(sample).getGuesses() < FEWEST_GUESSES;
    }
}
