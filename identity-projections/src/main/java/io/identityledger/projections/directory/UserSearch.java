package io.identityledger.projections.directory;

import io.identityledger.domain.person.Email;
import io.identityledger.domain.person.PersonName;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.domain.value.Folding;
import io.identityledger.domain.value.Line;
import io.identityledger.projections.version.Filter;
import io.identityledger.projections.version.Page;
import io.identityledger.projections.version.Seek;
import io.identityledger.projections.version.Snapshot;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which users to list. All given criteria must hold.
 *
 * @param q parts of names, the username or emails, in any order and whatever their case and accents
 */
public record UserSearch(
        @Nullable Line q,
        @Nullable Username username,
        @Nullable Line email,
        @Nullable ExternalId externalId,
        @Nullable Boolean enabled,
        @Nullable Boolean hasSecondFactor) {
    public UserSearch(
            @Nullable Line q,
            @Nullable Username username,
            @Nullable Line email,
            @Nullable ExternalId externalId,
            @Nullable Boolean enabled) {
        this(q, username, email, externalId, enabled, null);
    }

    public Page<Version<User>> in(Snapshot snapshot, Seek seek) {
        Filter filter = NameSearch.containing(q)
                .where("v.name_key = ?", username == null ? null : username.key())
                .where(
                        "v.emails @> ARRAY[?::text]",
                        email == null ? null : Folding.key(email.value().strip()))
                .where("v.external_id = ?", externalId == null ? null : externalId.value())
                .where("(v.enabled @> :instant::timestamptz) = ?", enabled)
                .where(AccountQueries.HAS_FACTOR.formatted("v.id") + " = ?", hasSecondFactor);
        if (username != null || email != null || externalId != null) {
            return snapshot.fewByName(Tables.USERS, filter, seek);
        }
        List<SearchWord> indexed =
                SearchWord.allIn(q).stream().filter(SearchWord::isIndexed).toList();
        if (indexed.isEmpty()) {
            return snapshot.byName(Tables.USERS, filter, seek);
        }
        return snapshot.nearByName(Tables.USERS, filter, seek).orElseGet(() -> {
            indexed.forEach(word -> filter.where(word.narrowing(filter::bind)));
            return snapshot.fewByName(Tables.USERS, filter, seek);
        });
    }

    public static List<String> emailKeys(User user) {
        return user.person().emails().stream().map(email -> email.value().key()).toList();
    }

    /** One line for each searchable value, so that no match spans two of them. */
    static String text(User user) {
        PersonName name = user.person().name();
        Stream<@Nullable Object> names = Stream.of(
                user.username(),
                user.person().displayName(),
                name == null ? null : name.formatted(),
                name == null ? null : name.spelledOut());
        return Stream.concat(names, user.person().emails().stream().map(Email::value))
                .filter(Objects::nonNull)
                .map(value -> Folding.searchable(String.valueOf(value)))
                .distinct()
                .collect(Collectors.joining("\n"));
    }
}
