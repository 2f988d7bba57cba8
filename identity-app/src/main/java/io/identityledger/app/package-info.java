/** Assembles the service. */
@NullMarked
package io.identityledger.app;

import org.jspecify.annotations.NullMarked;
