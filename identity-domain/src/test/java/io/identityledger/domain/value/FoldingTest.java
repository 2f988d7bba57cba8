package io.identityledger.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FoldingTest {
    @ParameterizedTest
    @CsvSource({
        "José, jose",
        "Nguyễn, nguyen",
        "İpek Işık, ipek isik",
        "Łukasz, lukasz",
        "Søren, soren",
        "Đặng, dang",
        "Æsa Þórð, aesa thord",
        "Œuvre, oeuvre",
        "Ħal, hal",
        "Straße, strasse",
        "Ａｄａ, ada",
        "Σοφία, σοφια"
    })
    void searchingIgnoresCaseAccentsStrokesAndLigatures(String text, String searchable) {
        assertThat(Folding.searchable(text)).isEqualTo(searchable);
    }

    @ParameterizedTest
    @ValueSource(strings = {"李", "𠮷田", "o'neil-smith_2%"})
    void searchingKeepsEverythingElse(String text) {
        assertThat(Folding.searchable(text)).isEqualTo(text);
    }
}
