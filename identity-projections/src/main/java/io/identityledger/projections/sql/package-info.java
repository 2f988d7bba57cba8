/** Writes many rows and statements in one round trip. */
@NullMarked
package io.identityledger.projections.sql;

import org.jspecify.annotations.NullMarked;
