package io.identityledger.app.http;

import io.identityledger.app.log.Origin;
import io.identityledger.app.settings.Settings;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Component;

/** Says where a request came from. */
@Component
public final class Origins {
    private static final int USER_AGENT_LIMIT = 255;

    private final String node;

    Origins(Settings settings) {
        node = settings.node();
    }

    public Origin of(HttpServletRequest request, String door) {
        String agent = request.getHeader("User-Agent");
        return new Origin(
                door,
                request.getRemoteAddr(),
                agent == null ? null : agent.substring(0, Math.min(agent.length(), USER_AGENT_LIMIT)),
                node);
    }
}
