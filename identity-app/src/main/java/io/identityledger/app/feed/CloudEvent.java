package io.identityledger.app.feed;

import io.identityledger.domain.id.TenantId;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.node.ObjectNode;

/** A CloudEvents 1.0 event in its JSON form. The components after {@code datacontenttype}, less the data, are extensions. */
public record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        UUID subject,
        Instant time,
        String datacontenttype,
        TenantId tenantid,
        String revision,
        int eventindex,
        int eventcount,
        String cursor,
        ObjectNode data) {

    public static String source(TenantId tenant) {
        return "/v1/tenants/" + tenant.value();
    }
}
