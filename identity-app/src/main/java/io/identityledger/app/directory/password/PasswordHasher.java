package io.identityledger.app.directory.password;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.platform.capacity.FairSemaphore;
import io.identityledger.app.platform.capacity.Quota;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.domain.credential.NewPassword;
import io.identityledger.domain.credential.Password;
import io.identityledger.domain.credential.PasswordHash;
import io.identityledger.domain.id.TenantId;
import io.identityledger.domain.validation.Refusal;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.stereotype.Component;

/** Argon2id, rationed. A hash takes a core and 19 MiB, so a flood of them waits in a short line or is turned away. */
@Component
public final class PasswordHasher {
    /** OWASP's recommended minimum: 19 MiB, two passes, one lane. */
    private static final Argon2PasswordEncoder ARGON2 = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);

    /** Well under the number of request threads, which must stay free for other work. */
    private static final int LINE_LIMIT = 64;

    private static final String OWN = "$argon2id$v=19$m=19456,t=2,p=1$";

    /** Has the parameters of a real hash, and matches no password. */
    private static final PasswordHash DECOY = new PasswordHash(OWN + "A".repeat(22) + "$" + "A".repeat(43));

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Quota line = new Quota(LINE_LIMIT, LINE_LIMIT, 8);
    private final FairSemaphore cores;
    private final Timer work;

    PasswordHasher(Settings settings, MeterRegistry meters) {
        int half = Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2));
        int threads = settings.number("IDENTITY_HASH_THREADS", half);
        cores = new FairSemaphore(threads, threads);
        work = meters.timer("identity.password.hashes");
    }

    /** Runs work that hashes, when its turn comes. Tenants take turns, so that a flood at one leaves the others theirs. */
    public <T> T inTurn(TenantId tenant, Function<Turn, T> hashing) {
        return line.tryTake(tenant)
                .orElseThrow(PasswordHasher::busy)
                .during(() -> cores.acquire(tenant, PATIENCE)
                        .orElseThrow(PasswordHasher::busy)
                        .during(() -> hashing.apply(new Turn())));
    }

    private static Refusal busy() {
        return Refusal.Kind.UNAVAILABLE.because(
                "service.busy", "Too many passwords are being checked; nothing was changed");
    }

    public static boolean isOwn(PasswordHash hash) {
        return hash.value().startsWith(OWN);
    }

    public NewPassword hash(TenantId tenant, Password password) {
        return inTurn(tenant, turn -> new NewPassword(password, turn.hash(password.value())));
    }

    /** The only way to hash, so that nothing hashes out of turn. */
    public final class Turn {
        private Turn() {}

        public PasswordHash hash(String typed) {
            return new PasswordHash(timed(() -> requireNonNull(ARGON2.encode(Password.normalised(typed)))));
        }

        /** Does the same work whether or not there is a hash to compare with. */
        public boolean matches(String typed, @Nullable PasswordHash hash) {
            String encoded = requireNonNullElse(hash, DECOY).value();
            // Another system hashed the password as it was typed, so that form is tried too.
            List<String> forms = Stream.of(Password.normalised(typed), typed)
                    .distinct()
                    .map(Turn::hashable)
                    .toList();
            return timed(() -> forms.stream()
                    .anyMatch(form -> encoded.startsWith("$pbkdf2")
                            ? ForeignHashes.matchesPbkdf2(form, encoded)
                            : ARGON2.matches(form, encoded)));
        }

        /** A lone surrogate has no UTF-8 form, and the encoder would skip an empty password. */
        private static String hashable(String text) {
            return text.isEmpty() ? "\0" : new String(text.getBytes(UTF_8), UTF_8);
        }

        private <T> T timed(Supplier<T> hashing) {
            return requireNonNull(work.record(hashing));
        }
    }

    public void requireDifferent(TenantId tenant, Password password, PasswordHash current) {
        if (inTurn(tenant, turn -> turn.matches(password.value(), current))) {
            throw Refusal.Kind.INVALID.at("password", "password.unchanged", "Must differ from the current password");
        }
    }
}
