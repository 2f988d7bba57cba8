package io.identityledger.projections.sql;

import io.identityledger.domain.value.Window;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The driver speaks {@link OffsetDateTime}; everything else here speaks {@link Instant}. */
public final class Times {

    private Times() {}

    public static OffsetDateTime bind(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    public static Instant read(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant readOptional(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    /** From the columns {@code lower} and {@code upper}. */
    public static Window readWindow(ResultSet row) throws SQLException {
        return new Window(readOptional(row, "lower"), readOptional(row, "upper"));
    }
}
