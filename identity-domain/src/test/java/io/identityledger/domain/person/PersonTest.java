package io.identityledger.domain.person;

import static io.identityledger.domain.Samples.personName;
import static io.identityledger.domain.Samples.phone;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.value.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersonTest {
    @Test
    void aNameWithNoPartsIsNoName() {
        assertThat(Person.UNKNOWN.withName(personName(null, null)).name()).isNull();
    }

    @Test
    void aNameIsSpelledOutFromThePartsItHas() {
        assertThat(personName(Line.of("Ada"), Line.of("Lovelace")).spelledOut()).isEqualTo("Ada Lovelace");
        assertThat(personName(null, Line.of("Sukarno")).spelledOut()).isEqualTo("Sukarno");
    }

    @ParameterizedTest
    @CsvSource({
        "+44 (20) 7946-0000, false",
        "tel:+1-201-555-0123;ext=12, false",
        "555.0100 x7, false",
        "1234, true",
        "1234567890123456, true",
        "ask Bob, true"
    })
    void onlyAnUnusualPhoneNumberIsDoubtful(String number, boolean doubtful) {
        assertThat(PhoneNumber.PLAUSIBLE.findingsFor(phone(number))).hasSize(doubtful ? 1 : 0);
    }
}
