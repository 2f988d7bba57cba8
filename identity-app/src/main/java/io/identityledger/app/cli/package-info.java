/** The command line. */
@NullMarked
package io.identityledger.app.cli;

import org.jspecify.annotations.NullMarked;
