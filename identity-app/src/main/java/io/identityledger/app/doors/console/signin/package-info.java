/** The ways into the console: signing in, and registering by invitation. */
@NullMarked
package io.identityledger.app.doors.console.signin;

import org.jspecify.annotations.NullMarked;
