/** Where every door comes in: the one path that all queries take, and the one that all commands take. */
@NullMarked
package io.identityledger.app.gateway;

import org.jspecify.annotations.NullMarked;
