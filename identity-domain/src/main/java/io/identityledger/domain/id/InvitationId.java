package io.identityledger.domain.id;

import java.util.UUID;

public record InvitationId(UUID value) implements Id {}
