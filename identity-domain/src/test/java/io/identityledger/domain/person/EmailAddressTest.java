package io.identityledger.domain.person;

import static io.identityledger.domain.Findings.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressTest {
    @ParameterizedTest
    @ValueSource(strings = {"Ada+hr@Example.com", "root@localhost", "用户@例子.测试", "\"ada @ home\"@example.com"})
    void aDeliverableAddressIsStoredAsTypedButTrimmed(String address) {
        assertThat(EmailAddress.of(" " + address + " ").value()).isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ada", "@example.com", "ada@", "ada@@example.com", "a da@example.com", "ada@exam ple.com"})
    void anythingElseIsMalformed(String address) {
        assertInvalid(() -> EmailAddress.of(address), "email.malformed");
    }

    @Test
    void anAddressHoldsNoControlCharacter() {
        assertInvalid(() -> EmailAddress.of("ada\0@example.com"), "text.control-character");
    }

    @Test
    void addressesAreComparedWithoutCase() {
        assertThat(EmailAddress.of("Ada@EXAMPLE.com").key()).isEqualTo("ada@example.com");
    }
}
