package io.identityledger.domain.validation;

import io.identityledger.domain.validation.Finding.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A check of one object. Small rules compose into the strategy that a context pairs with that object. */
@FunctionalInterface
public interface Rule<T> {

    List<Finding> findingsFor(T subject);

    static <T> Rule<T> error(String code, String message, Predicate<T> broken) {
        return finding(Severity.INVALID, code, message, broken);
    }

    static <T> Rule<T> conflict(String code, String message, Predicate<T> broken) {
        return finding(Severity.CONFLICT, code, message, broken);
    }

    static <T> Rule<T> warning(String code, String message, Predicate<T> doubtful) {
        return finding(Severity.WARNING, code, message, doubtful);
    }

    static <T> Rule<T> info(String code, String message, Predicate<T> notable) {
        return finding(Severity.INFO, code, message, notable);
    }

    /** Applies a rule to every item of a list, naming each by its index. */
    static <T> Rule<List<T>> each(Rule<T> rule) {
        return items -> {
            List<Finding> findings = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                for (Finding finding : rule.findingsFor(items.get(i))) {
                    findings.add(finding.within("[" + i + "]"));
                }
            }
            return findings;
        };
    }

    default Rule<T> and(Rule<T> other) {
        return subject -> Notification.check(subject, this).and(subject, other).findings();
    }

    /** Names the field that this rule's findings are about. */
    default Rule<T> at(String field) {
        return subject -> Notification.check(subject, this).within(field).findings();
    }

    private static <T> Rule<T> finding(Severity severity, String code, String message, Predicate<T> applies) {
        List<Finding> found = List.of(new Finding(severity, "", code, message));
        return subject -> applies.test(subject) ? found : List.of();
    }
}
