package io.identityledger.domain.value;

/**
 * A type that stands for one plain value, and is written as that value.
 *
 * <p>Where input has rules, a static {@code of} checks them and the constructor is private. Only the log's reader calls
 * that constructor, so a rule can be tightened without making stored values unreadable.
 */
public interface Value<T> {
    T value();
}
