package io.identityledger.app.tenant;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Call;
import io.identityledger.app.api.CommandOptions;
import io.identityledger.app.api.Idempotency;
import io.identityledger.app.api.Step;
import io.identityledger.app.command.Writer;
import io.identityledger.app.log.Provenance;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.tenant.TenantCommand.ProvisionTenant;
import io.identityledger.domain.value.Attributes;
import io.identityledger.domain.value.Prose;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The one command without a tenant to lock. It holds the system log's lock while it starts the new tenant's log. */
@Component
record TenantProvisioning(Writer writer) {
    record Options(@Nullable Prose reason, @Nullable Attributes context) {}

    Answer provision(Call call) {
        Provenance provenance = call.parameters(CommandOptions.class).provenance(call.request());
        NewTenant tenant = call.body(NewTenant.class);
        TenantId id = new TenantId(call.newId(tenant.id()));
        Step step = change -> {
            change.send(new ProvisionTenant(
                    id, tenant.name(), tenant.description(), tenant.fields().policy()));
            return TenantAnswer.after(change).created(call, id).at(change.revision());
        };
        return writer.submitAlone(
                TenantId.SYSTEM,
                Idempotency.guard(
                        call,
                        system -> writer.found(
                                id, transaction -> transaction.change(call.caller(), provenance, step::run))));
    }
}
