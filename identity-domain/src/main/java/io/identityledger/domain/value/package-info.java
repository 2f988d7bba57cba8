/** Values that several aggregates share. Each checks itself when it is made from input. */
@NullMarked
package io.identityledger.domain.value;

import org.jspecify.annotations.NullMarked;
