/** A role: a named right that users hold, directly or through groups. */
@NullMarked
package io.identityledger.domain.role;

import org.jspecify.annotations.NullMarked;
