package io.identityledger.app.log;

import io.identityledger.app.json.Json;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.projections.sql.Column;
import io.identityledger.projections.sql.Statements;
import io.identityledger.projections.sql.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes stored changes as rows. */
public final class LogRows {

    /** The position at which a change's own personal values are kept. */
    public static final int OF_CHANGE = -1;

    private record Personal(long revision, int position, String body) {}

    private LogRows() {}

    /** Adds the statements that append the changes and move the head past them. */
    public static void append(TenantId id, List<StoredChange> changes, Statements statements) {
        String tenant = id.value().toString();
        statements.insert(
                "change",
                List.of(
                        Column.of("tenant_id", "uuid", change -> tenant),
                        Column.of("revision", "bigint", StoredChange::revision),
                        Column.of("effective_at", "timestamptz", StoredChange::effectiveAt),
                        Column.of("actor_id", "uuid", StoredChange::actor),
                        Column.of(
                                "event_count",
                                "integer",
                                change -> change.events().size()),
                        Column.of("body", "text", change -> change.document().body()),
                        Column.of("hash", "bytea", change -> "\\x" + change.hash())),
                changes);
        statements.insert(
                "event",
                List.of(
                        Column.of("tenant_id", "uuid", event -> tenant),
                        Column.of("revision", "bigint", StoredEvent::revision),
                        Column.of("position", "integer", StoredEvent::position),
                        Column.of("stream_id", "uuid", StoredEvent::stream),
                        Column.of("type", "text", StoredEvent::type),
                        Column.of("about", "uuid[]", event -> event.about().isEmpty() ? null : event.about()),
                        Column.of("body", "text", event -> event.document().body())),
                changes.stream().flatMap(change -> change.events().stream()).toList());
        statements.insert(
                "personal",
                List.of(
                        Column.of("tenant_id", "uuid", values -> tenant),
                        Column.of("revision", "bigint", Personal::revision),
                        Column.of("position", "integer", Personal::position),
                        Column.of("body", "text", Personal::body)),
                personalValues(changes));
        dropReplacedPasswords(tenant, changes, statements);
        StoredChange last = changes.get(changes.size() - 1);
        statements.add(
                "UPDATE head SET revision = ?, effective_at = ?, hash = decode(?, 'hex') WHERE tenant_id = ?",
                last.revision(),
                Times.bind(last.effectiveAt()),
                last.hash(),
                id.value());
    }

    private static void dropReplacedPasswords(String tenant, List<StoredChange> changes, Statements statements) {
        String gone = Json.write(Map.of("hash", PersonalValue.gone(Withheld.Cause.REPLACED)));
        statements.withRows(
                """
        UPDATE personal p SET body = newer.gone
        FROM (%s) newer, LATERAL (
            SELECT revision, position FROM event
            WHERE tenant_id = newer.tenant_id AND stream_id = newer.stream_id AND type LIKE 'user.password-%'
              AND (revision, position) < (newer.revision, newer.position)
            ORDER BY revision DESC, position DESC LIMIT 1) older
        WHERE (p.tenant_id, p.revision, p.position) = (newer.tenant_id, older.revision, older.position)
        """,
                List.<Column<StoredEvent>>of(
                        Column.of("tenant_id", "uuid", event -> tenant),
                        Column.of("stream_id", "uuid", StoredEvent::stream),
                        Column.of("revision", "bigint", StoredEvent::revision),
                        Column.of("position", "integer", StoredEvent::position),
                        Column.of("gone", "text", event -> gone)),
                changes.stream()
                        .flatMap(change -> change.events().stream())
                        .filter(StoredEvent::setsPassword)
                        .toList());
    }

    private static List<Personal> personalValues(List<StoredChange> changes) {
        List<Personal> rows = new ArrayList<>();
        for (StoredChange change : changes) {
            if (change.document().personal() != null) {
                rows.add(new Personal(
                        change.revision(), OF_CHANGE, change.document().personal()));
            }
            for (StoredEvent event : change.events()) {
                if (event.document().personal() != null) {
                    rows.add(new Personal(
                            event.revision(), event.position(), event.document().personal()));
                }
            }
        }
        return rows;
    }
}
