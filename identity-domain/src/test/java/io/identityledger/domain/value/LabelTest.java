package io.identityledger.domain.value;

import static io.identityledger.domain.Findings.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.user.Username;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTest {
    @ParameterizedTest
    @CsvSource({
        "Ada, aDA",
        "Straße, STRASSE",
        "ΟΔΟΣ, οδος",
        "Ａｄａ, ada",
        "ﬁona, fiona",
        "Ⅳ, iv",
        "José, Jose\u0301",
        "a\u00ADda, ada",
        "İpek, i\u0307pek"
    })
    void caseAndCompatibilityFormsAreTheSameName(String one, String other) {
        assertThat(Username.of(one).key()).isEqualTo(Username.of(other).key());
        assertThat(Name.of(one).key()).isEqualTo(Name.of(other).key());
    }

    @ParameterizedTest
    @CsvSource({"José, Jose", "ılık, ilik", "İpek, ipek", "a da, ada"})
    void accentsDotsAndInnerSpacesMakeAnotherName(String one, String other) {
        assertThat(Username.of(one).key()).isNotEqualTo(Username.of(other).key());
    }

    @Test
    void foldingIsTheSameUnderATurkishLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(Username.of("TITLE").key()).isEqualTo("title");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ada Lovelace", "Ａｄａ", "李", "محمد", "𠮷田"})
    void aNameInAnyScriptIsStoredAsTypedButTrimmed(String name) {
        String padded = " \t\u00A0" + name + "\u3000\n";
        assertThat(Username.of(padded).value()).isEqualTo(name);
        assertThat(Name.of(padded).value()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\u00A0", "\u200B", "\u200B \u00AD"})
    void aNameThatShowsNothingIsRefused(String name) {
        assertInvalid(() -> Username.of(name), "text.blank");
        assertInvalid(() -> Name.of(name), "text.blank");
    }

    @Test
    void aNameMayExpandToSixHundredCharactersWhenNormalised() {
        String expanding = "\uFDFA".repeat(33);
        assertThat(Name.of(expanding + "a".repeat(6)).key()).hasSize(600);
        assertInvalid(() -> Name.of(expanding + "a".repeat(7)), "text.too-long");
    }
}
