/** The web console. It holds no rule and no query: each page calls the API in process, as its visitor. */
@NullMarked
package io.identityledger.app.console;

import org.jspecify.annotations.NullMarked;
