package io.identityledger.app.login.mail;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.identityledger.app.login.language.Texts;
import io.identityledger.app.platform.json.BundledFiles;
import io.identityledger.app.platform.json.Json;
import io.identityledger.domain.person.EmailAddress;
import io.identityledger.domain.tenant.Tenant;
import io.identityledger.domain.user.Username;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record MailMessage(String to, String subject, String text, String html) {
    private static final Template HTML =
            Mustache.compiler().emptyStringIsFalse(true).compile(BundledFiles.text("/login/mail.html"));

    public enum Kind {
        RESET(Duration.ofHours(1)),
        SETUP(Duration.ofHours(1)),
        VERIFICATION(Duration.ofHours(1)),
        INVITATION(Duration.ofDays(3)),
        PASSWORD_CHANGED(Duration.ofDays(3)),
        FACTORS_CHANGED(Duration.ofDays(3)),
        REQUEST_WAITING(Duration.ofDays(3)),
        REQUEST_DECIDED(Duration.ofDays(3)),
        REVIEW_WAITING(Duration.ofDays(3));

        private final Duration lifetime;

        Kind(Duration lifetime) {
            this.lifetime = lifetime;
        }

        /** For how long it is worth sending. Where it has a link to a page that sets something, that lasts as long. */
        public Duration lifetime() {
            return lifetime;
        }
    }

    /** @param username absent for someone who has no account yet */
    public static MailMessage of(
            Kind kind, Texts texts, EmailAddress to, Tenant tenant, @Nullable Username username, String link) {
        String key = "mail-" + Json.name(kind);
        String subject = texts.get(key);
        String greeting = username == null ? "" : texts.get("mail-greeting", username.value());
        String body = texts.get(key + "-text", tenant.name().value());
        String closing = texts.get(
                switch (kind) {
                    case RESET, SETUP, VERIFICATION -> "mail-once";
                    case INVITATION -> "mail-ignore";
                    case PASSWORD_CHANGED, FACTORS_CHANGED -> "mail-not-you";
                    case REQUEST_WAITING, REQUEST_DECIDED, REVIEW_WAITING -> "mail-sign-in";
                });
        String action = texts.get(kind.name().endsWith("_CHANGED") ? "account" : "continue");
        return new MailMessage(
                to.value(),
                subject,
                Stream.of(greeting, body, link, closing)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("\n\n", "", "\n")),
                HTML.execute(Map.of(
                        "language",
                        texts.locale().getLanguage(),
                        "tenant",
                        tenant.name().value(),
                        "subject",
                        subject,
                        "greeting",
                        greeting,
                        "body",
                        body,
                        "link",
                        link,
                        "action",
                        action,
                        "closing",
                        closing)));
    }

    @Override
    public String toString() {
        return "Letter[…]";
    }
}
