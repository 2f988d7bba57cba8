/** The API apart from its transport: a table of routes, and the one path that all queries and all commands each take. */
@NullMarked
package io.identityledger.app.api;

import org.jspecify.annotations.NullMarked;
