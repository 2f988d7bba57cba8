/** A tenant: one customer's directory, with its own log and policy. */
@NullMarked
package io.identityledger.domain.tenant;

import org.jspecify.annotations.NullMarked;
