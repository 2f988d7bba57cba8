/** Invitations, by which people register themselves. */
@NullMarked
package io.identityledger.domain.invitation;

import org.jspecify.annotations.NullMarked;
