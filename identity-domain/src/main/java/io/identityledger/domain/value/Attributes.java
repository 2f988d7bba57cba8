package io.identityledger.domain.value;

import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Free-form text by name, in the order of the names. */
public final class Attributes implements Value<Map<String, String>> {

    public static final Attributes NONE = new Attributes(Map.of());

    private static final int LIMIT = 100;

    private final Map<String, String> value;

    private Attributes(Map<String, String> value) {
        this.value = Collections.unmodifiableMap(new TreeMap<>(value));
    }

    public static Attributes of(Map<String, String> entries) {
        if (entries.size() > LIMIT) {
            throw Refusal.invalid("attributes.too-many", "Must have at most " + LIMIT + " entries");
        }
        List<Finding> errors = new ArrayList<>();
        entries.forEach((name, text) -> {
            try {
                Text.filled(Text.line(name));
                Prose.of(text);
            } catch (Refusal refusal) {
                errors.addAll(refusal.within(name).errors());
            }
        });
        new Notification(errors).orRefuse();
        return new Attributes(entries);
    }

    @Override
    public Map<String, String> value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attributes that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
