/** What is known about the person behind a user. The parts follow SCIM's core user. */
@NullMarked
package io.identityledger.domain.person;

import org.jspecify.annotations.NullMarked;
