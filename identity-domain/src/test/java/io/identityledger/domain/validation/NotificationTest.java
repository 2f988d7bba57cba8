package io.identityledger.domain.validation;

import static io.identityledger.domain.Findings.assertInvalid;
import static io.identityledger.domain.Findings.assertRefusal;
import static io.identityledger.domain.Findings.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NotificationTest {
    private final Notification invalid = Notification.check("", Rule.error("blank", "Is blank", String::isEmpty));
    private final Notification conflict = Notification.check("", Rule.conflict("taken", "Is taken", String::isEmpty));
    private final Notification remarks = Notification.check("", Rule.warning("short", "Is short", String::isEmpty))
            .and(0, Rule.info("zero", "Is zero", n -> n == 0));

    @Test
    void warningsAndInfosGoBackWithTheSuccess() {
        Notification passed = remarks.orRefuse();
        assertThat(passed.of(Finding.Severity.WARNING)).map(Finding::code).containsExactly("short");
        assertThat(passed.of(Finding.Severity.INFO)).map(Finding::code).containsExactly("zero");
    }

    @Test
    void aRefusalCarriesOnlyTheErrors() {
        assertRefusal(refusalOf(remarks.and(conflict)::orRefuse), Refusal.Kind.CONFLICT, "taken");
    }

    @Test
    void anInvalidRequestOutranksAConflict() {
        assertInvalid(conflict.and(invalid)::orRefuse, "taken", "blank");
    }

    @Test
    void aRefusalHasTheCodeThatItsErrorsShareOrAGeneralOne() {
        assertThat(refusalOf(conflict.and(conflict)::orRefuse).code()).isEqualTo("taken");
        assertThat(refusalOf(conflict.and(invalid)::orRefuse).code()).isEqualTo("request.invalid");
        assertThat(refusalOf(conflict.and(0, Rule.conflict("full", "Is full", n -> n == 0))::orRefuse)
                        .code())
                .isEqualTo("request.conflict");
    }

    @Test
    void aRefusalsMessageGivesTheFirstErrorAndCountsTheRest() {
        assertThat(refusalOf(invalid.within("name").and(conflict)::orRefuse)).hasMessage("name: Is blank (and 1 more)");
    }
}
