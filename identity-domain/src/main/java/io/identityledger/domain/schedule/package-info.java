/** Changes that are dated ahead. */
@NullMarked
package io.identityledger.domain.schedule;

import org.jspecify.annotations.NullMarked;
