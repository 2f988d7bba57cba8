package io.identityledger.projections.working;

import io.identityledger.domain.separation.Separation;
import io.identityledger.domain.separation.Separations;
import io.identityledger.projections.directory.Tables;

final class WorkingSeparations extends WorkingRegistry<Separation> implements Separations {
    WorkingSeparations(WorkingDirectory directory) {
        super(directory, Tables.SEPARATIONS);
    }
}
