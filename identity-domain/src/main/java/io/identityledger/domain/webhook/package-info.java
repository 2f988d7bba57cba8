/** The audited part of a webhook: that it exists, what it follows, and which server it tells. */
@NullMarked
package io.identityledger.domain.webhook;

import org.jspecify.annotations.NullMarked;
