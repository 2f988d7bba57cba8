package io.identityledger.domain.validation;

import java.time.Duration;
import java.util.List;

/** A request that is turned down, with every reason. It is an answer rather than a fault, so it has no stack trace. */
public final class Refusal extends RuntimeException {

    public enum Kind {
        MALFORMED,
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        WRONG_METHOD,
        CONFLICT,
        GONE,
        STALE,
        TOO_LARGE,
        INVALID,
        THROTTLED,
        UNAVAILABLE;

        public Refusal because(String code, String message) {
            return at("", code, message);
        }

        public Refusal at(String field, String code, String message) {
            Finding.Severity severity = this == CONFLICT ? Finding.Severity.CONFLICT : Finding.Severity.INVALID;
            return new Refusal(this, List.of(new Finding(severity, field, code, message)));
        }
    }

    private final Kind kind;
    private final List<Finding> errors;
    private final Duration patience;

    public Refusal(Kind kind, List<Finding> errors) {
        this(kind, errors, Duration.ZERO);
    }

    private Refusal(Kind kind, List<Finding> errors, Duration patience) {
        super(describe(errors), null, false, false);
        this.kind = kind;
        this.errors = List.copyOf(errors);
        this.patience = patience;
    }

    public static Refusal invalid(String code, String message) {
        return Kind.INVALID.because(code, message);
    }

    /** @param noun what was looked for, such as "user" */
    public static Refusal notFound(String noun) {
        return Kind.NOT_FOUND.because(noun.replace(' ', '-') + ".not-found", "There is no such " + noun);
    }

    public Kind kind() {
        return kind;
    }

    public List<Finding> errors() {
        return errors;
    }

    /** The code that all errors share, or a general one when they differ. */
    public String code() {
        String first = errors.get(0).code();
        if (errors.stream().allMatch(error -> error.code().equals(first))) {
            return first;
        }
        return kind == Kind.CONFLICT ? "request.conflict" : "request.invalid";
    }

    public Refusal within(String parent) {
        return new Refusal(
                kind, errors.stream().map(error -> error.within(parent)).toList());
    }

    public Refusal retryAfter(Duration wait) {
        return new Refusal(kind, errors, wait);
    }

    /** How long to wait before trying again, where that is known. */
    public Duration retryAfter() {
        return patience;
    }

    public Refusal as(Kind other) {
        return new Refusal(other, errors);
    }

    private static String describe(List<Finding> errors) {
        Finding first = errors.get(0);
        String where = first.field().isEmpty() ? "" : first.field() + ": ";
        return where + first.message() + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "");
    }
}
