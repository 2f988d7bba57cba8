package io.identityledger.domain.id;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Makes and reads the UUIDs inside ids. */
public final class Ids {

    private static final NoArgGenerator TIME_ORDERED = Generators.timeBasedEpochGenerator();
    private static final Pattern SHAPE = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** The order of the written form, which is PostgreSQL's too. {@link UUID#compareTo} is signed and differs. */
    public static final Comparator<UUID> ORDER = Comparator.comparing(
                    UUID::getMostSignificantBits, Long::compareUnsigned)
            .thenComparing(UUID::getLeastSignificantBits, Long::compareUnsigned);

    private Ids() {}

    /** A new version 7 UUID. */
    public static UUID next() {
        return TIME_ORDERED.generate();
    }

    /** The version 5 UUID that always stands for this name within this owner. */
    public static UUID derived(Id owner, String name) {
        return Generators.nameBasedGenerator(owner.value()).generate(name);
    }

    /** Accepts the canonical form only, where {@link UUID#fromString} also takes "1-2-3-4-5". */
    public static Optional<UUID> parse(String text) {
        return SHAPE.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
