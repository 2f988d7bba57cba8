package io.identityledger.app.feed;

import java.util.List;

/** @param next where to go on from. It advances even when a filter leaves no items. */
record FeedPage(List<CloudEvent> items, String next) {}
