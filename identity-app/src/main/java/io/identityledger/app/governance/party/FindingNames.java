package io.identityledger.app.governance.party;

import io.identityledger.app.engine.api.response.Answer;
import io.identityledger.app.engine.api.route.Call;
import io.identityledger.app.engine.query.DirectoryReads;
import io.identityledger.domain.id.Ids;
import io.identityledger.domain.id.UserId;
import io.identityledger.domain.separation.Separating;
import io.identityledger.domain.validation.Finding;
import io.identityledger.domain.validation.Notification;
import io.identityledger.domain.validation.Refusal;
import io.identityledger.projections.version.Finder;
import io.identityledger.projections.version.SnapshotFinder;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Puts usernames into what is said of conflicts and appointments, on its way out. A finding can be stored, so it has only the user's id. */
@Component
public record FindingNames(DirectoryReads reads) {
    private static final Pattern USER = Pattern.compile("(?<=The user )[-0-9a-f]{36}");
    private static final Set<String> ABOUT_A_USER =
            Set.of(Separating.VIOLATED, Separating.EXISTING, AppointeePasswords.OF_OWNER, AppointeePasswords.OF_HOLDER);

    public Answer addedTo(Call call, Supplier<Answer> handling) {
        try {
            Answer answer = handling.get();
            List<Finding> findings = answer.findings().findings();
            return isAboutUser(findings)
                    ? new Answer(
                            answer.status(), answer.body(), answer.headers(), new Notification(named(findings, call)))
                    : answer;
        } catch (Refusal refusal) {
            throw isAboutUser(refusal.errors()) ? new Refusal(refusal.kind(), named(refusal.errors(), call)) : refusal;
        }
    }

    private static boolean isAboutUser(List<Finding> findings) {
        return !findings.isEmpty() && findings.stream().anyMatch(finding -> ABOUT_A_USER.contains(finding.code()));
    }

    private List<Finding> named(List<Finding> findings, Call call) {
        if (call.caller().isAnonymous()) {
            return findings.stream()
                    .map(finding -> !ABOUT_A_USER.contains(finding.code())
                            ? finding
                            : new Finding(
                                    finding.severity(),
                                    finding.field(),
                                    finding.code(),
                                    "This invitation gives roles that nobody may hold together. Tell whoever sent it"))
                    .distinct()
                    .toList();
        }
        Finder finder =
                new SnapshotFinder(reads.afresh(reads.now(call.currentTenant())).snapshot());
        return findings.stream()
                .map(finding -> new Finding(
                        finding.severity(),
                        finding.field(),
                        finding.code(),
                        USER.matcher(finding.message())
                                .replaceFirst(id -> Matcher.quoteReplacement(Ids.parse(id.group())
                                        .map(user -> UserRef.of(new UserId(user), finder)
                                                .username())
                                        .map(name -> name + " (" + id.group() + ")")
                                        .orElse(id.group())))))
                .toList();
    }
}
