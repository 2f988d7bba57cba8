package io.identityledger.app.imports.run;

import io.identityledger.app.directory.password.PasswordHasher;
import io.identityledger.app.directory.user.UserFields;
import io.identityledger.app.engine.command.Change;
import io.identityledger.app.engine.command.Transaction;
import io.identityledger.app.imports.file.ImportedUser;
import io.identityledger.app.imports.file.Omission;
import io.identityledger.app.platform.json.Json;
import io.identityledger.app.platform.json.JsonBinder;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.person.Contact;
import io.identityledger.domain.person.Person;
import io.identityledger.domain.user.PasswordRules;
import io.identityledger.domain.user.User;
import io.identityledger.domain.user.UserCommand.RegisterUser;
import io.identityledger.domain.user.UserCommand.SetPassword;
import io.identityledger.domain.user.UserEvent.UserRegistered;
import io.identityledger.domain.user.Username;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.domain.value.ExternalId;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.working.WorkingDirectory;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** One entry as commands: it finds its user, creates or changes them, and links them. */
final class UserUpsert {
    enum Result {
        CREATED,
        UPDATED,
        UNCHANGED
    }

    record Done(UserId user, String name, Result result) {}

    private final ImportedUser entry;
    private final ZoneId zone;
    private final UserId freshId = new UserId(Ids.next());
    /** The id by which applications know the user already. */
    private final @Nullable UserId subject;

    private final List<Finding> errors;
    private final @Nullable Username username;
    private final @Nullable ExternalId externalId;

    /** The user if they turn out to be new, worked out before the lock is taken. */
    private final @Nullable UserFields fresh;

    private @Nullable NewPassword password;

    UserUpsert(ImportedUser entry, ZoneId zone, boolean keepsSubject) {
        this.subject = Optional.ofNullable(entry.externalId())
                .filter(id -> keepsSubject)
                .flatMap(Ids::parse)
                .map(UserId::new)
                .orElse(null);
        this.entry = entry;
        this.zone = zone;
        this.errors = new ArrayList<>(entry.errors());
        this.username = valid("username", entry.username(), Username::of);
        this.externalId = valid("externalId", entry.externalId(), ExternalId::of);
        this.password = entry.hash() == null ? null : new NewPassword(null, entry.hash());
        UserFields asNew;
        try {
            asNew = fields(null);
        } catch (Refusal reportedWhenRun) {
            asNew = null;
        }
        this.fresh = asNew;
    }

    long row() {
        return entry.row();
    }

    /** What no other row may share, by field. */
    Map<String, String> keys() {
        Map<String, String> keys = new TreeMap<>();
        Optional.ofNullable(username).ifPresent(name -> keys.put("username", name.key()));
        Optional.ofNullable(externalId).ifPresent(id -> keys.put("externalId", id.value()));
        return keys;
    }

    void hashPassword(PasswordHasher hasher, TenantId tenant) {
        Optional.ofNullable(password == null ? entry.password() : null)
                .flatMap(Password::ifAcceptable)
                .ifPresent(text -> password = hasher.hash(tenant, text));
    }

    void expect(Transaction transaction) {
        transaction.expectNew(freshId.value());
        Optional.ofNullable(subject).ifPresent(id -> transaction.expect(id.value()));
        Optional.ofNullable(entry.id()).ifPresent(id -> transaction.directory().expect(Tables.USERS, new Ref.ById(id)));
        transaction
                .directory()
                .users()
                .expect(
                        username,
                        externalId,
                        fresh == null || entry.naming() != ImportedUser.Naming.EMAIL ? Person.UNKNOWN : fresh.person());
    }

    /** To be called once all of a chunk's entries have been announced. */
    void expectLinks(LinkImporter linker) {
        Change change = linker.change();
        try {
            Optional<UserId> known = match(change.directory()).map(User::id);
            UserId user = known.orElseGet(() -> newId(change));
            change.transaction().expect(user.value());
            linker.expect(user, entry, known.isEmpty() && user.equals(freshId));
        } catch (Refusal reportedWhenRun) {
            // Only a hint is lost.
        }
    }

    Done run(LinkImporter linker, SignInImporter signIn) {
        Change change = linker.change();
        int before = change.eventCount();
        User known = match(change.directory()).orElse(null);
        UserFields wanted = checked(known);
        UserId user = known == null ? newId(change) : known.id();
        if (known == null) {
            RegisterUser registration = wanted.registration(user, null);
            boolean usable = password != null
                    && PasswordRules.allow(
                            change.directory().tenant().policy(),
                            UserRegistered.of(registration).state(),
                            password);
            change.send(usable ? wanted.registration(user, password) : registration);
            signIn.apply(change, user, entry.signIn());
        } else {
            if (!wanted.command(known.id()).equals(UserFields.of(known).command(known.id()))) {
                change.send(wanted.command(known.id()));
            }
            if (entry.hash() != null && !known.hasPassword()) {
                change.send(new SetPassword(known.id(), password, false));
                signIn.apply(change, user, entry.signIn());
            }
        }

        linker.link(user, entry);
        change.takeFindings();
        return new Done(
                user,
                wanted.username().value(),
                known == null ? Result.CREATED : change.eventCount() > before ? Result.UPDATED : Result.UNCHANGED);
    }

    List<Omission> omissions(Done done, WorkingDirectory directory) {
        Optional<Omission> ofPassword = Optional.ofNullable(entry.password())
                .flatMap(text -> done.result() != Result.CREATED
                        ? Optional.of(Omission.UNNEEDED_PASSWORD)
                        : Optional.of(Omission.WEAK_PASSWORD)
                                .filter(weak -> !PasswordRules.allow(
                                        directory.tenant().policy(),
                                        directory.users().find(done.user()).orElseThrow(),
                                        text)));
        Optional<Omission> ofFactors = Optional.of(SignInImporter.EXISTING_USER)
                .filter(omitted -> !entry.signIn().seeds().isEmpty()
                        && !directory.account(done.user()).hasSecondFactor());
        return Stream.of(entry.omissions().stream(), ofPassword.stream(), ofFactors.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** An id is never used twice, not even after a deletion. */
    private UserId newId(Change change) {
        return subject == null || subject.value().equals(TenantId.SYSTEM.value()) || change.hasHeardOf(subject)
                ? freshId
                : subject;
    }

    private UserFields checked(@Nullable User known) {
        try {
            UserFields wanted = known == null && fresh != null ? fresh : fields(known);
            new Notification(errors).orRefuse();
            return wanted;
        } catch (Refusal refusal) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    Stream.concat(errors.stream(), refusal.errors().stream())
                            .distinct()
                            .toList());
        }
    }

    private UserFields fields(@Nullable User known) {
        ObjectNode json = known == null ? Json.object() : Json.tree(UserFields.of(known));
        // A username in another case is the same name, not a request to rename.
        boolean renames = known != null
                && entry.naming() != ImportedUser.Naming.EMAIL
                && entry.username() != null
                && (username == null || !username.key().equals(known.nameKey()));
        if (renames && entry.naming() == ImportedUser.Naming.MUST_MATCH) {
            throw Refusal.Kind.CONFLICT.at(
                    "externalId",
                    "import.other-user",
                    "A user with another username has this id. If it is a rename, call the column External ID; if it is a row number, map it to ignore");
        }
        if (renames || (known == null && entry.username() != null)) {
            json.put("username", entry.username());
        }
        if (entry.externalId() != null) {
            json.put("externalId", entry.externalId());
        }
        entry.edit().accept(json);
        return JsonBinder.bind(json, UserFields.class, zone);
    }

    private Optional<User> match(WorkingDirectory directory) {
        Optional<User> byId =
                Optional.ofNullable(entry.id()).flatMap(id -> directory.users().find(new UserId(id)));
        Optional<User> byName = Optional.ofNullable(username)
                .flatMap(name -> directory.users().named(name.key()))
                .or(() -> byEmail(directory));
        if (byId.isPresent()
                || externalId == null
                || byName.filter(user -> externalId.equals(user.externalId())).isPresent()) {
            return byId.or(() -> byName);
        }
        Optional<User> sharing = only(directory.users().withExternalId(externalId), "externalId");
        if (sharing.isEmpty()
                && byName.filter(user -> user.externalId() != null).isPresent()) {
            throw Refusal.Kind.CONFLICT.at(
                    "username", "user.username-taken", "A user with another externalId has this username");
        }
        return sharing.or(() -> byName);
    }

    private Optional<User> byEmail(WorkingDirectory directory) {
        return entry.naming() != ImportedUser.Naming.EMAIL || fresh == null
                ? Optional.empty()
                : Contact.main(fresh.emails())
                        .flatMap(email -> only(directory.users().withEmail(email.value()), "emails"));
    }

    private static Optional<User> only(List<User> found, String field) {
        if (found.size() > 1) {
            throw Refusal.Kind.CONFLICT.at(field, "import.ambiguous", "Several users have this value");
        }
        return found.stream().findAny();
    }

    private <T> @Nullable T valid(String field, @Nullable String text, Function<String, T> check) {
        try {
            return text == null ? null : check.apply(text);
        } catch (Refusal refusal) {
            errors.addAll(refusal.within(field).errors());
            return null;
        }
    }
}
