package io.identityledger.domain.link;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Member;
import io.identityledger.domain.value.Window;

public record Membership(GroupId container, Member member, Window window, boolean exists) implements Link {}
