/** A group of users and other groups, and the rules for nesting. */
@NullMarked
package io.identityledger.domain.group;

import org.jspecify.annotations.NullMarked;
