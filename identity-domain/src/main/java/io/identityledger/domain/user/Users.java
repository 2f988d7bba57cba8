package io.identityledger.domain.user;

import io.identityledger.domain.model.Registry;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.value.ExternalId;
import java.util.List;

public interface Users extends Registry<User> {

    List<User> withEmail(EmailAddress address);

    List<User> withExternalId(ExternalId externalId);
}
