package io.identityledger.domain.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RuleTest {
    private final Rule<Integer> even = Rule.error("odd", "Must be even", n -> n % 2 != 0);
    private final Rule<Integer> small = Rule.warning("large", "This is large", n -> n > 9);

    @Test
    void composedRulesReportEverythingThatAppliesInOrder() {
        Rule<Integer> both = even.and(small);
        assertThat(both.findingsFor(2)).isEmpty();
        assertThat(both.findingsFor(10)).map(Finding::code).containsExactly("large");
        assertThat(both.findingsFor(11)).map(Finding::code).containsExactly("odd", "large");
    }

    @Test
    void fieldsNestIntoAPath() {
        assertThat(even.at("floor").at("").at("desk").findingsFor(1))
                .map(Finding::field)
                .containsExactly("desk.floor");
    }

    @Test
    void itemsOfAListAreNamedByTheirIndex() {
        assertThat(Rule.each(even.at("floor")).at("desks").findingsFor(List.of(1, 2, 3)))
                .map(Finding::field)
                .containsExactly("desks[0].floor", "desks[2].floor");
    }
}
