package io.identityledger.app.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.identityledger.app.crypto.Digests;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Finds two rows of a file that are about the same user. It keeps a 64-bit digest for each key, which is all of an
 * import that grows.
 */
final class Duplicates {
    private final Map<Long, Integer> firstRows = new HashMap<>();

    Upsert.Done admit(Upsert row, Supplier<Upsert.Done> work) {
        List<Finding> repeats = new ArrayList<>();
        row.keys().forEach((field, key) -> claim(field, key, row, repeats));
        new Notification(repeats).orRefuse();
        Upsert.Done done = work.get();
        if (done.result() != Upsert.Result.CREATED) {
            claim("username", "\0" + done.user().value(), row, repeats);
        }
        new Notification(repeats).orRefuse();
        return done;
    }

    private void claim(String field, String key, Upsert row, List<Finding> repeats) {
        Integer first = firstRows.putIfAbsent(
                ByteBuffer.wrap(Digests.sha256().digest((field + key).getBytes(UTF_8)))
                        .getLong(),
                (int) row.row());
        if (first != null) {
            repeats.add(Finding.invalid(field, "import.duplicate", "Is the same user as on row " + first));
        }
    }
}
