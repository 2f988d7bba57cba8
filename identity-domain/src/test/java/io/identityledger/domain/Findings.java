package io.identityledger.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Refusal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Lets a test state a finding as "code" or "code at field", leaving the wording of its message free. */
public final class Findings {
    private Findings() {}

    public static String brief(Finding finding) {
        return finding.code() + (finding.field().isEmpty() ? "" : " at " + finding.field());
    }

    public static void assertInvalid(ThrowingCallable call, String... errors) {
        assertRefusal(refusalOf(call), Refusal.Kind.INVALID, errors);
    }

    public static Refusal refusalOf(ThrowingCallable call) {
        return assertThatExceptionOfType(Refusal.class).isThrownBy(call).actual();
    }

    public static void assertRefusal(Refusal refusal, Refusal.Kind kind, String... errors) {
        assertThat(refusal.errors()).map(Findings::brief).containsExactlyInAnyOrder(errors);
        assertThat(refusal.kind()).isEqualTo(kind);
    }
}
