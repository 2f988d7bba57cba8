package io.identityledger.app.api;

import io.identityledger.app.query.Reads;
import io.identityledger.app.query.View;
import io.identityledger.app.query.When;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** What every read of the directory gets: a moment, the right to ask about it, and pages that stay at it. */
@Component
record QueryPath(Reads reads, Cursors cursors) {
    Answer read(Call call, Handler.Query handler) {
        return at(call, view -> dated(handler.query().apply(call.within(view.present()), view), view));
    }

    Answer list(Call call, Handler.Listing<?> listing) {
        int limit = call.parameters(Paging.class).size();
        Optional<Cursor> given = cursors.read(call);
        if (given.isEmpty()) {
            return at(call, view -> page(call, listing, view, Seek.first(limit)));
        }
        Cursor cursor = given.get();
        Call first = call.with(cursor.query());
        when(first);
        return reads.again(
                cursor.moment(),
                cursor.forecast(),
                call.caller(),
                view -> page(first, listing, view, new Seek(cursor.after(), limit)));
    }

    private <T> Answer page(Call call, Handler.Listing<T> listing, View view, Seek seek) {
        Page<T> page = listing.pager().page(call.within(view.present()), view, seek);
        return dated(
                Answer.ok(new Items<>(page.items(), cursors.next(call, page, view.moment(), view.forecast()))), view);
    }

    private Answer at(Call call, Function<View, Answer> query) {
        return call.namesTenant()
                ? reads.at(call.ref("tenant"), when(call), call.caller(), query)
                : reads.ofSystem(when(call), call.caller(), query);
    }

    /** Rights are judged now, whatever moment is asked about. */
    private static When when(Call call) {
        When when = call.parameters(When.class);
        if (!when.isNow()) {
            Permission.AUDIT.check(call);
        }
        return when;
    }

    private static Answer dated(Answer answer, View view) {
        Answer dated = answer.at(view.moment().revision());
        return view.forecast() ? dated.with("Identity-Forecast", "true") : dated;
    }
}
