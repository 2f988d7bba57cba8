/** A user: an account in one tenant, and the person behind it. */
@NullMarked
package io.identityledger.domain.user;

import org.jspecify.annotations.NullMarked;
