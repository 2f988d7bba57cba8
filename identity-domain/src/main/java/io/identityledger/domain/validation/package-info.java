/** Rules, what they find, and the refusal that carries errors back to a caller. */
@NullMarked
package io.identityledger.domain.validation;

import org.jspecify.annotations.NullMarked;
