/** Versioned tables: one row for each state an entity has had, in force from one revision to another. */
@NullMarked
package io.identityledger.projections.version;

import org.jspecify.annotations.NullMarked;
