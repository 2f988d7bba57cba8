/** The one command path. Every door hands its work to the {@link io.identityledger.app.command.Writer}. */
@NullMarked
package io.identityledger.app.command;

import org.jspecify.annotations.NullMarked;
