/** The directory's read models: which tables there are, how they are searched, and how a writer sees them. */
@NullMarked
package io.identityledger.projections.directory;

import org.jspecify.annotations.NullMarked;
