package io.identityledger.app.governance.party;

import io.identityledger.app.engine.api.response.CsvLayout;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.model.Withheld;
import io.identityledger.domain.user.Username;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Finder;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record UserRef(
        UserId id, @Nullable Username username, @Nullable List<Withheld> withheld) {
    /** A deleted user keeps their last name. */
    public static UserRef of(UserId id, Finder finder) {
        return finder.last(Tables.USERS, id)
                .map(user -> new UserRef(id, user.state().username(), user.withheldOf("username")))
                .orElse(new UserRef(id, null, null));
    }

    public String label() {
        return CsvLayout.valueOrCause(username, "username", withheld);
    }
}
