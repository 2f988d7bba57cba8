package io.identityledger.domain.person;

import io.identityledger.domain.value.Line;
import io.identityledger.domain.value.Prose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rest of SCIM's core user. It is kept as sent and means nothing here: {@code roles} grants no role. */
public record Profile(
        @Nullable List<Item> ims,
        @Nullable List<Item> photos,
        @Nullable List<Item> entitlements,
        @Nullable List<Item> roles,
        @Nullable List<Item> x509Certificates) {
    static final Profile NONE = new Profile(null, null, null, null, null);

    public record Item(
            Prose value,
            @Nullable Line display,
            @Nullable Line type,
            @Nullable Boolean primary) {}

    public Profile {
        ims = unlessEmpty(ims);
        photos = unlessEmpty(photos);
        entitlements = unlessEmpty(entitlements);
        roles = unlessEmpty(roles);
        x509Certificates = unlessEmpty(x509Certificates);
    }

    private static @Nullable List<Item> unlessEmpty(@Nullable List<Item> items) {
        return items == null || items.isEmpty() ? null : List.copyOf(items);
    }
}
