/** Redactions, which hide a user's superseded personal values until they are lifted. */
@NullMarked
package io.identityledger.domain.redaction;

import org.jspecify.annotations.NullMarked;
