package io.identityledger.app.engine.log.chain;

import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.projections.version.RecordedEvent;
import java.time.Instant;
import java.util.AbstractList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A change as the database holds it. Everything but the documents and hash repeats them, for indexing.
 *
 * @param events all of them, unless they were read through a filter
 */
public record StoredChange(
        long revision,
        Instant effectiveAt,
        @Nullable UUID actor,
        int eventCount,
        SealedDocument document,
        String hash,
        List<StoredEvent> events) {
    private static final List<String> SETUP = List.of(
            "tenant.",
            "api-key.",
            "client.",
            "signing-keys.",
            "identity-provider.",
            "separation.",
            "group.rule-",
            "group.deleted");

    /** @param withheld the parts of the provenance that are gone */
    public record Account(Provenance provenance, Instant recordedAt, List<Withheld> withheld) {}

    /** From the chained bytes alone. */
    public static StoredChange of(SealedDocument document, String hash, List<SealedDocument> events) {
        ObjectNode header = Json.readObject(document.body());
        long revision = header.required("revision").longValue();
        return new StoredChange(
                revision,
                Instant.parse(header.required("effectiveAt").stringValue()),
                Ids.parse(header.at("/data/actor/id").asString("")).orElse(null),
                events.size(),
                document,
                hash,
                IntStream.range(0, events.size())
                        .mapToObj(position -> StoredEvent.of(revision, position, events.get(position)))
                        .toList());
    }

    public TenantId tenant() {
        return new TenantId(UUID.fromString(
                Json.readObject(document.body()).required("tenant").stringValue()));
    }

    public Account account() {
        SealedDocument.Opened opened = document.open();
        return new Account(
                Json.read(opened.data(), Provenance.class),
                Instant.parse(opened.header().required("recordedAt").stringValue()),
                opened.withheld());
    }

    public List<RecordedEvent> recorded() {
        return events.stream()
                .map(event -> event.open().at(revision, effectiveAt))
                .toList();
    }

    public boolean altersSetup() {
        return events.stream()
                .map(StoredEvent::type)
                .anyMatch(type -> SETUP.stream().anyMatch(type::startsWith));
    }

    /** A view, so that the events of a very large change are still loaded only as they are walked. */
    public List<SealedDocument> eventDocuments() {
        return new AbstractList<>() {
            @Override
            public SealedDocument get(int index) {
                return events.get(index).document();
            }

            @Override
            public int size() {
                return events.size();
            }
        };
    }
}
