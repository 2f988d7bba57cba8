/** Ways of proving who one is, and the rights that come with them. */
@NullMarked
package io.identityledger.domain.credential;

import org.jspecify.annotations.NullMarked;
