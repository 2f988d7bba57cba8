package io.identityledger.app.feed;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Paging;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Routes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record FeedRoutes(TenantFeed feed) implements Routes {
    record Following(@Nullable String after, @Nullable Integer limit) {
        Following {
            Paging.size(limit);
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(Route.get(Route.TENANT + "/events", Permission.EVENTS, "Follow a tenant's events")
                .with(Following.class)
                .answers(FeedPage.class)
                .plain(call -> {
                    Following following = call.parameters(Following.class);
                    return Answer.ok(feed.read(call.log(), following.after(), Paging.size(following.limit())))
                            .at(call.present().head().revision());
                }));
    }
}
