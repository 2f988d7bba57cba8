package io.identityledger.domain.credential;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "password1234",
                "Password123!",
                "123456789012",
                "aaaaaaaaaaaaaaaa",
                "qwertyuiopasdf",
                "abcdefghijklm",
                "passwordpassword"
            })
    void anObviousPasswordIsRefused(String text) {
        Findings.assertInvalid(() -> Password.of(text), "password.guessable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample password one",
                "only lower case words",
                "830194756203918",
                "çok gizli bir parola",
                "这是一个很长的秘密口令短语"
            })
    void noKindOfCharacterIsRequired(String text) {
        assertThat(Password.of(text).value()).isEqualTo(text);
    }

    /** The estimator tries every way of reading symbols as letters, and took a second over this one. */
    @Test
    void aPasswordOfManyLookAlikeSymbolsIsJudgedByItsEnds() {
        String symbols = "4@({[<691!|7$5+%2830".repeat(3);

        assertThat(PasswordStrength.sample(symbols)).hasSizeLessThan(30);
        assertThat(PasswordStrength.sample("correct horse battery staple 4 ever!"))
                .isEqualTo("correct horse battery staple 4 ever!");
        assertThat(Password.of(symbols).value()).isEqualTo(symbols);
    }

    @Test
    void lengthIsCountedInCharacters() {
        Findings.assertInvalid(() -> Password.of("🐙🦊🐝🦉🐢🦀🐳🦔🐞🦜🐘"), "password.too-short");
        Findings.assertInvalid(() -> Password.of("x".repeat(257)), "password.too-long");
    }

    @Test
    void itIsNormalisedAndNeverPrinted() {
        Password password = Password.of("cafe\u0301 au lait froid");

        assertThat(password.value()).isEqualTo("café au lait froid");
        assertThat(password.toString()).doesNotContain("lait");
    }
}
