package io.identityledger.domain.validation;

import java.util.List;
import java.util.stream.Stream;

/** Everything that a validation context found: errors, warnings and infos. */
public record Notification(List<Finding> findings) {

    public static final Notification NONE = new Notification(List.of());

    public Notification {
        findings = List.copyOf(findings);
    }

    /** Starts a context by pairing its first object with the rules for it. */
    public static <T> Notification check(T subject, Rule<T> strategy) {
        return new Notification(strategy.findingsFor(subject));
    }

    public <T> Notification and(T subject, Rule<T> strategy) {
        return and(check(subject, strategy));
    }

    public Notification and(Notification other) {
        if (other.findings.isEmpty()) {
            return this;
        }
        return new Notification(
                Stream.concat(findings.stream(), other.findings.stream()).toList());
    }

    public Notification within(String parent) {
        return new Notification(
                findings.stream().map(finding -> finding.within(parent)).toList());
    }

    public List<Finding> of(Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    /** Stops the command if there is an error; otherwise the warnings and infos go on with it. */
    public Notification orRefuse() {
        if (findings.stream().noneMatch(Finding::isError)) {
            return this;
        }
        Refusal.Kind kind = of(Finding.Severity.INVALID).isEmpty() ? Refusal.Kind.CONFLICT : Refusal.Kind.INVALID;
        throw new Refusal(kind, findings.stream().filter(Finding::isError).toList());
    }
}
