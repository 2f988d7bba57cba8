package io.identityledger.projections.access;

import io.identityledger.domain.value.Window;
import io.identityledger.projections.sql.Times;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;

/**
 * A link whose two ends exist, pointing from the member to the group or role.
 *
 * @param name the container's name
 * @param revision the change that made the link, whoever has changed its window since
 */
public record Edge(UUID member, UUID container, boolean toRole, String name, Window window, long revision) {
    static Edge read(ResultSet row) throws SQLException {
        return new Edge(
                row.getObject("member_id", UUID.class),
                row.getObject("container_id", UUID.class),
                row.getBoolean("to_role"),
                row.getString("name"),
                Times.readWindow(row),
                row.getLong("origin"));
    }
}
