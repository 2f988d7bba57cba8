package io.identityledger.app.engine.api.request;

import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Pages through what a caller may see, where only the domain can tell. */
public final class FilteredPaging {
    private FilteredPaging() {}

    /** @param passing keeps some of a page's items, in their order */
    public static <T> Page<T> page(
            Seek seek,
            Function<Seek, Page<T>> source,
            UnaryOperator<List<T>> passing,
            Function<T, Seek.Position> position) {
        List<T> found = new ArrayList<>();
        for (Seek step = new Seek(seek.after(), seek.rows()); found.size() < seek.rows(); ) {
            Page<T> page = source.apply(step);
            found.addAll(passing.apply(page.items()));
            if (page.next() == null) {
                break;
            }
            step = new Seek(page.next(), Paging.MOST);
        }
        return seek.page(found, position);
    }
}
