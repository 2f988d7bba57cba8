/** The directory as commands see it: the read models, with their transaction's unwritten changes on top. */
@NullMarked
package io.identityledger.projections.working;

import org.jspecify.annotations.NullMarked;
