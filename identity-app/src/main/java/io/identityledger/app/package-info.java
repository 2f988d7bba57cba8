/** Assembles the service. Its packages are groups, each of which uses only those before it: platform, engine, directory, history, events, imports, login, governance, gateway, doors, cli. */
@NullMarked
package io.identityledger.app;

import org.jspecify.annotations.NullMarked;
