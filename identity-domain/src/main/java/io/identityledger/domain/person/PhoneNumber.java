package io.identityledger.domain.person;

import io.identityledger.domain.validation.Rule;
import io.identityledger.domain.value.Line;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Kept as sent, since directories hold extensions, short codes and notes as well as dialable numbers. */
public record PhoneNumber(
        Line value,
        @Nullable Line display,
        @Nullable Line type,
        @Nullable Boolean primary) implements Contact {

    private static final Pattern USUAL =
            Pattern.compile("(?i)(tel:)?\\+?[ ().\\-/]*(\\d[ ().\\-/]*){5,15}((x|ext\\.?|;ext=) ?\\d+)?");

    public static final Rule<PhoneNumber> PLAUSIBLE = Rule.<PhoneNumber>warning(
                    "phone.doubtful",
                    "This does not look like a phone number",
                    phone -> !USUAL.matcher(phone.value.value()).matches())
            .at("value");
}
