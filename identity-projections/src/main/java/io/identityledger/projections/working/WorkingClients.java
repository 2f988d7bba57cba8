package io.identityledger.projections.working;

import io.identityledger.domain.client.Client;
import io.identityledger.domain.client.Clients;
import io.identityledger.projections.directory.SharedAudiences;
import io.identityledger.projections.directory.Tables;

final class WorkingClients extends WorkingRegistry<Client> implements Clients {
    private final SharedAudiences shared;

    WorkingClients(WorkingDirectory directory, SharedAudiences shared) {
        super(directory, Tables.CLIENTS);
        this.shared = shared;
    }

    @Override
    public boolean isSharedAcrossTenants(String audienceKey) {
        return shared.includes(audienceKey);
    }
}
