package io.identityledger.app.command;

import io.identityledger.projections.sql.Times;
import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@Component
record ReplyRetention(JdbcClient jdbc, Clock clock) {

    @Scheduled(fixedDelay = 5, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void dropExpired() {
        jdbc.sql("DELETE FROM reply WHERE expires_at <= ?")
                .param(Times.bind(clock.instant()))
                .update();
    }
}
