package io.identityledger.domain.value;

import static io.identityledger.domain.Findings.assertInvalid;
import static io.identityledger.domain.Samples.EARLIER;
import static io.identityledger.domain.Samples.LATER;
import static io.identityledger.domain.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowTest {
    @Test
    void aWindowIncludesItsStartButNotItsEnd() {
        var window = new Window(NOW, LATER);
        Instant lastMoment = LATER.minusNanos(1000);
        assertThat(List.of(NOW.minusNanos(1000), NOW, lastMoment, LATER))
                .filteredOn(window::contains)
                .containsExactly(NOW, lastMoment);
    }

    @Test
    void anAbsentEndIsOpen() {
        assertThat(new Window(null, NOW).contains(Instant.MIN)).isTrue();
        assertThat(new Window(NOW, null).contains(Instant.MAX)).isTrue();
    }

    @Test
    void aWindowIsOverFromItsEndOn() {
        assertThat(List.of(Instant.MIN, EARLIER, NOW, LATER))
                .filteredOn(new Window(EARLIER, NOW)::isOverAt)
                .containsExactly(NOW, LATER);
    }

    @Test
    void anEmptyOrReversedWindowCannotExist() {
        assertInvalid(() -> new Window(NOW, NOW), "window.empty at until");
        assertInvalid(() -> new Window(LATER, NOW), "window.empty at until");
    }
}
