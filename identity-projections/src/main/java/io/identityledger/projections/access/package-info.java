/** Who belongs where and holds what, through which links. */
@NullMarked
package io.identityledger.projections.access;

import org.jspecify.annotations.NullMarked;
