package io.identityledger.app.command;

import java.time.Clock;
import org.springframework.stereotype.Component;
import org.springframework.jdbc.core.JdbcTemplate;
import io.identityledger.app.log.LogReader;
import io.identityledger.projections.version.VersionStore;

/** What every transaction is built from. */
@Component
record Machinery(JdbcTemplate jdbc, VersionStore store, LogReader log, Aggregates aggregates, Clock clock) {}
