/** Typed ids. Aggregates refer to each other by these alone. */
@NullMarked
package io.identityledger.domain.id;

import org.jspecify.annotations.NullMarked;
