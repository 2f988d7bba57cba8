/** API keys, with which programs call. Those for all tenants are kept in the system log. */
@NullMarked
package io.identityledger.domain.apikey;

import org.jspecify.annotations.NullMarked;
