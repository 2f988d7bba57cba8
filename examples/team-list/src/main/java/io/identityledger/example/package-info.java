/** An example subscriber, which uses only the public feeds. */
@NullMarked
package io.identityledger.example;

import org.jspecify.annotations.NullMarked;
