/** Memberships and role assignments. Each link is an aggregate of its own, so a large group costs no more to change. */
@NullMarked
package io.identityledger.domain.link;

import org.jspecify.annotations.NullMarked;
