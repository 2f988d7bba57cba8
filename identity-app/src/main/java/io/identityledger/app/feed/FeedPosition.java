package io.identityledger.app.feed;

import io.identityledger.app.log.Chain;
import io.identityledger.domain.validation.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in one tenant's log, just after an event.
 *
 * @param mark the start of that change's hash, which tells a place in this history from the same place in another
 */
record FeedPosition(long revision, int index, String mark) {
    static final int MARK_LENGTH = 8;
    static final FeedPosition START = new FeedPosition(0, 0, Chain.ORIGIN.substring(0, MARK_LENGTH));
    private static final Pattern SHAPE = Pattern.compile("(\\d{1,18})-(\\d{1,9})-(\\p{XDigit}{8})");

    static FeedPosition parse(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (!parts.matches()) {
            throw Refusal.Kind.MALFORMED.at("after", "cursor.malformed", "This is not a cursor of this feed");
        }
        return new FeedPosition(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2)), parts.group(3));
    }

    @Override
    public String toString() {
        return revision + "-" + index + "-" + mark;
    }
}
