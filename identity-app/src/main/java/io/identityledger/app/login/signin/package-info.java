/** Signing in: checking passwords and factors, what a sign-in still owes, throttling guesses, and the log of attempts. */
@NullMarked
package io.identityledger.app.login.signin;

import org.jspecify.annotations.NullMarked;
