package io.identityledger.app.history.format;

import io.identityledger.app.testing.Node;
import io.identityledger.app.testing.Postgres;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What release 1.0.0 stored must open whole in every later one. */
class FormatOneTest {
    private final StoredFormat format = new StoredFormat(1);

    @Test
    void itsDatabaseOpens() throws SQLException {
        try (Node node = Node.start(format.database(), Map.of())) {
            format.assertFeedGoesOn(node, 61);
            format.assertWhole(node);
        }
    }

    @Test
    void itsExportRestores() {
        try (Node node = Node.start(Postgres.newDatabase(), Map.of())) {
            format.restoreExportInto(node);
            format.assertWhole(node);
        }
    }
}
