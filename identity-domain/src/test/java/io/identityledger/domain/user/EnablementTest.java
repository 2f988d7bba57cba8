package io.identityledger.domain.user;

import static io.identityledger.domain.Findings.assertInvalid;
import static io.identityledger.domain.Samples.EARLIER;
import static io.identityledger.domain.Samples.LATER;
import static io.identityledger.domain.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.value.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnablementTest {
    @Test
    void aUserIsEnabledOnlyWhileBothTheSwitchAndTheWindowAllowIt() {
        var on = new Enablement(true, NOW, LATER);
        assertThat(List.of(EARLIER, NOW, LATER)).filteredOn(on::isInForceAt).containsExactly(NOW);
        assertThat(on.switched(false).isInForceAt(NOW)).isFalse();
    }

    @Test
    void switchingKeepsTheWindow() {
        assertThat(new Enablement(false, NOW, LATER).switched(true).window()).isEqualTo(new Window(NOW, LATER));
    }

    @Test
    void anEnablementCannotEndBeforeItStarts() {
        assertInvalid(() -> new Enablement(true, LATER, NOW), "window.empty at until");
    }
}
