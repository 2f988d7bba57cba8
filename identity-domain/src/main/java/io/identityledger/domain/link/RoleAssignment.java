package io.identityledger.domain.link;

import io.identityledger.domain.id.Member;
import io.identityledger.domain.id.RoleId;
import io.identityledger.domain.value.Window;

public record RoleAssignment(RoleId container, Member member, Window window, boolean exists) implements Link {}
