package io.identityledger.domain.value;

import static io.identityledger.domain.Findings.assertInvalid;
import static io.identityledger.domain.Findings.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.user.Username;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    enum Kind {
        USERNAME(255),
        NAME(255),
        EXTERNAL_ID(255),
        LINE(255),
        PROSE(4096);

        final int limit;

        Kind(int limit) {
            this.limit = limit;
        }

        Text of(String text) {
            return switch (this) {
                case USERNAME -> Username.of(text);
                case NAME -> Name.of(text);
                case EXTERNAL_ID -> ExternalId.of(text);
                case LINE -> Line.of(text);
                case PROSE -> Prose.of(text);
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void controlCharactersAreRefused(Kind kind) {
        for (String text : List.of("a\0b", "ab\0", "a\u001Bb", "a\u007Fb", "a\u0085b")) {
            assertInvalid(() -> kind.of(text), "text.control-character");
        }
    }

    @ParameterizedTest
    @EnumSource
    void loneSurrogatesAreRefused(Kind kind) {
        for (String text : List.of("a\uD83D", "\uDE00a", "\uDE00\uD83D")) {
            assertInvalid(() -> kind.of(text), "text.lone-surrogate");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLimitCountsCodePoints(Kind kind) {
        String longest = "𠮷".repeat(kind.limit);
        assertThat(kind.of(longest).value()).isEqualTo(longest);
        assertInvalid(() -> kind.of(longest + "a"), "text.too-long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\nb", "a\rb", "a\tb"})
    void onlyProseHasLayout(String text) {
        assertThat(Prose.of(text).value()).isEqualTo(text);
        assertInvalid(() -> Line.of(text), "text.control-character");
        assertInvalid(() -> Name.of(text), "text.control-character");
    }

    @Test
    void aRefusalNamesTheCharacterButNotTheText() {
        assertThat(refusalOf(() -> Line.of("lovelace\0")).getMessage())
                .contains("U+0000 (NUL)")
                .doesNotContain("lovelace");
    }

    @Test
    void anExternalIdIsKeptAndComparedExactly() {
        assertThat(ExternalId.of("A1"))
                .isEqualTo(ExternalId.of("A1"))
                .isNotEqualTo(ExternalId.of("a1"))
                .isNotEqualTo(ExternalId.of("A1 "));
    }

    @Test
    void anExternalIdCannotBeBlank() {
        assertInvalid(() -> ExternalId.of(" "), "text.blank");
    }

    @Test
    void textsOfDifferentKindsAreNeverEqual() {
        assertThat(Kind.USERNAME.of("ada")).isNotEqualTo(Kind.NAME.of("ada"));
    }
}
