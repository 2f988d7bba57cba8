/** What all aggregates have in common: an immutable state, events that change it, and commands that cause them. */
@NullMarked
package io.identityledger.domain.model;

import org.jspecify.annotations.NullMarked;
