package io.identityledger.domain.validation;

/**
 * One thing that a check noticed.
 *
 * @param field the path of the field it concerns, or empty when it concerns the whole request
 * @param code stable, for programs
 * @param message for people; it never repeats a personal value, because refusals are logged and stored
 */
public record Finding(Severity severity, String field, String code, String message) {

    public enum Severity {
        /** An error in the request itself. */
        INVALID,
        /** An error given the present state. */
        CONFLICT,
        WARNING,
        INFO
    }

    public static Finding invalid(String field, String code, String message) {
        return new Finding(Severity.INVALID, field, code, message);
    }

    boolean isError() {
        return severity == Severity.INVALID || severity == Severity.CONFLICT;
    }

    /** The same finding, seen from the object that holds this one under {@code parent}. */
    public Finding within(String parent) {
        boolean joins = !parent.isEmpty() && !field.isEmpty() && !field.startsWith("[");
        return new Finding(severity, parent + (joins ? "." : "") + field, code, message);
    }
}
