package io.identityledger.app.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.springframework.transaction.TransactionException;

/** Tells a database that is away or overloaded, which is worth a retry, from a fault in this program. */
public final class Outages {

    /** SQLSTATE classes: connection, transaction rollback, resources, object not available, operator intervention. */
    private static final Pattern PASSING = Pattern.compile("08...|40...|53...|55P03|57...|25P03");

    private Outages() {}

    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLTransientConnectionException
                    || cause instanceof TransactionException
                    || (cause instanceof SQLException sql
                            && PASSING.matcher(String.valueOf(sql.getSQLState()))
                                    .matches())) {
                return true;
            }
        }
        return false;
    }

    /** For background work that will be tried again. An outage needs no stack trace. */
    public static void report(Logger log, String what, RuntimeException failure) {
        if (isOutage(failure)) {
            log.warn("{}: the database did not answer", what);
        } else {
            log.error(what, failure);
        }
    }
}
