/** The system log's record that a tenant was restored from an export. */
@NullMarked
package io.identityledger.domain.restore;

import org.jspecify.annotations.NullMarked;
