/** A plain fold of the log in memory: a second way to the read models' answers, with no database. */
@NullMarked
package io.identityledger.projections.replay;

import org.jspecify.annotations.NullMarked;
