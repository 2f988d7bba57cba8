package io.identityledger.app.login.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.IDNA;
import io.identityledger.app.platform.settings.CannotStart;
import io.identityledger.app.platform.settings.Settings;
import io.identityledger.domain.validation.Refusal;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.UnsupportedEncodingException;
import java.net.URL;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The SMTP server of {@code IDENTITY_SMTP_URL}, if there is one. */
@Component
public final class MailServer {
    /** As the URL, this has mail stay in its queue, where the console shows it. */
    public static final String CONSOLE = "console:";

    private static final String URL = "IDENTITY_SMTP_URL";
    private static final String FROM = "IDENTITY_MAIL_FROM";
    private static final Pattern SHAPE = Pattern.compile(
            "(?<scheme>smtps?)://(?:(?<user>[^:/]*):(?<password>.*)@)?(?<host>[-\\w.]+|\\[[\\p{XDigit}:]+])(?::(?<port>\\d{1,5}))?/?");
    private static final String TIMEOUT_MILLIS = "15000";

    private record Login(
            Properties properties,
            @Nullable String user,
            @Nullable String password,
            InternetAddress from) {}

    private final boolean keptForConsole;
    private final @Nullable Login account;

    MailServer(Settings settings) {
        keptForConsole = settings.get(URL).equals(Optional.of(CONSOLE));
        account = settings.get(URL)
                .filter(url -> !keptForConsole)
                .map(url -> account(url, settings))
                .orElse(null);
    }

    /** Without it, nothing offers mail. */
    public boolean isOffered() {
        return keptForConsole || account != null;
    }

    public void requireOffered() {
        if (!isOffered()) {
            throw Refusal.Kind.CONFLICT.because(
                    "mail.not-configured", "This service sends no mail, because " + URL + " is not set");
        }
    }

    boolean keepsForConsole() {
        return keptForConsole;
    }

    boolean sends() {
        return account != null;
    }

    void send(UUID id, MailMessage letter) throws MessagingException {
        Login server = requireNonNull(account);
        InternetAddress to = address(letter.to());
        Properties properties = new Properties();
        properties.putAll(server.properties);
        properties.setProperty(
                "mail.mime.allowutf8", String.valueOf(!to.getAddress().matches("\\p{ASCII}+")));
        Session session = Session.getInstance(properties);
        MimeMessage message = new MimeMessage(session);
        message.setFrom(server.from);
        message.setRecipient(MimeMessage.RecipientType.TO, to);
        message.setSubject(letter.subject(), UTF_8.name());
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setContent(new MimeMultipart("alternative", part(letter.text(), "plain"), part(letter.html(), "html")));
        message.saveChanges();
        // The same on every attempt, so that a mailbox can drop a duplicate.
        message.setHeader(
                "Message-ID",
                "<" + id
                        + server.from
                                .getAddress()
                                .substring(server.from.getAddress().lastIndexOf('@')) + ">");
        try (Transport transport = session.getTransport("smtp")) {
            transport.connect(server.user, server.password);
            transport.sendMessage(message, new InternetAddress[] {to});
        }
    }

    /** A user's email is text. Whatever a parser would read as a list, a group or a name is refused. */
    private static InternetAddress address(String email) throws AddressException {
        int at = email.lastIndexOf('@');
        String plain = email.substring(0, at + 1) + asciiDomain(email.substring(at + 1));
        InternetAddress address = new InternetAddress(plain, true);
        if (!address.isGroup() && plain.equals(address.getAddress())) {
            return address;
        }
        throw new AddressException("The address is not a single mailbox");
    }

    /** The JDK's older rules would send mail for straße.example to strasse.example, which can be someone else's. */
    private static String asciiDomain(String domain) throws AddressException {
        IDNA.Info problems = new IDNA.Info();
        String ascii = IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII)
                .nameToASCII(domain, new StringBuilder(), problems)
                .toString();
        if (problems.hasErrors()) {
            throw new AddressException("The address has no valid domain");
        }
        return ascii;
    }

    private static MimeBodyPart part(String content, String subtype) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setText(content, UTF_8.name(), subtype);
        return part;
    }

    private static Login account(String url, Settings settings) {
        Matcher parts = SHAPE.matcher(url);
        if (!parts.matches()) {
            throw new CannotStart(
                    URL + " must look like smtp://user:password@host:587 or smtps://user:password@host:465");
        }
        boolean wrapped = parts.group("scheme").equals("smtps");
        boolean startTls = !wrapped && !parts.group("host").matches("localhost|127(\\.\\d+){3}|\\[::1]");
        InternetAddress from = sender(settings);
        Properties properties = new Properties();
        Map.of(
                        "host",
                        parts.group("host"),
                        "port",
                        requireNonNullElse(parts.group("port"), wrapped ? "465" : startTls ? "587" : "25"),
                        "ssl.enable",
                        wrapped,
                        "starttls.enable",
                        startTls,
                        "starttls.required",
                        startTls,
                        "ssl.checkserveridentity",
                        true,
                        "connectiontimeout",
                        TIMEOUT_MILLIS,
                        "timeout",
                        TIMEOUT_MILLIS,
                        "writetimeout",
                        TIMEOUT_MILLIS,
                        "localhost",
                        from.getAddress().replaceFirst(".*@", ""))
                .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
        // Otherwise the library looks this machine's name up for every message.
        properties.setProperty("mail.from", from.getAddress());
        return new Login(properties, decoded(parts.group("user")), decoded(parts.group("password")), from);
    }

    private static InternetAddress sender(Settings settings) {
        try {
            InternetAddress given = new InternetAddress(settings.get(FROM).orElse(""), true);
            return new InternetAddress(given.getAddress(), given.getPersonal(), UTF_8.name());
        } catch (AddressException | UnsupportedEncodingException e) {
            throw new CannotStart(FROM + " must be an address such as Acme <login@example.com>", e);
        }
    }

    private static @Nullable String decoded(@Nullable String text) {
        try {
            return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new CannotStart("In " + URL + ", write a percent sign as %25");
        }
    }
}
