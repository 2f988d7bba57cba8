package io.identityledger.app.imports.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.app.testing.Client;
import io.identityledger.app.testing.Importing;
import io.identityledger.app.testing.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody who is shut out at the source arrives enabled. */
class StatusColumnsTest {
    private final Client tenant = Node.shared().newTenant();

    /** The heading, a value for someone who is shut out, and one for someone who is not. */
    private static final String UNDERSTOOD = """
            Enabled                            | False               | True
            userAccountControl                 | 66050               | 66048
            userAccountControl                 | 0x210               | 0x200
            msDS-User-Account-Control-Computed | 16                  | 0
            msDS-UserAccountDisabled           | TRUE                | FALSE
            LockedOut                          | True                | False
            lockoutTime                        | 133700000000000000  | 0
            accountExpires                     | 133700000000000000  | 9223372036854775807
            accountExpires                     | 133700000000000000  | 0
            AccountExpirationDate              | 10/30/2025 12:00:00 AM |
            accountEnabled                     | False               | True
            Block sign in                      | Yes                 | No
            Block credential                   | True                | False
            Soft deletion time stamp           | 2025-01-05          |
            Is Deleted                         | True                | False
            employeeLeaveDateTime              | 2025-01-05T17:00:00Z | 2999-01-05T17:00:00Z
            Status                             | DEPROVISIONED       | ACTIVE
            Status                             | Deactivated         | Password reset
            Status [READ ONLY]                 | Suspended           | Active
            New Status [UPLOAD ONLY]           | Archived            |
            suspended                          | Suspended           | Active
            suspensionReason                   | ADMIN               |
            archived                           | true                | false
            blocked                            | true                | false
            blocked_for                        | [{ip}]              | []
            pwdAccountLockedTime               | 000001010000Z       |
            nsAccountLock                      | TRUE                | FALSE
            ds-pwp-account-disabled            | true                | false
            loginDisabled                      | TRUE                | FALSE
            inetUserStatus                     | Inactive            | Active
            shadowExpire                       | 1                   | -1
            krbPrincipalExpiration             | 20250105120000Z     | 29990105120000Z
            ibm-pwdAccountLocked               | true                | false
            krbTicketFlags                     | 192                 | 128
            krb5ValidEnd                       | 20250105120000Z     |
            pwdEndTime                         | 20250105120000.0Z   |
            pwdStartTime                       | 29990105120000Z     | 20250105120000Z
            accountUnlockTime                  | 19700101000000Z     |
            nsRoleDN                           | cn=nsManagedDisabledRole | cn=Staff
            sambaAcctFlags                     | [UD ]               | [UX ]
            sambaKickoffTime                   | 1700000000          | 0
            deletionTime                       | 2025-01-05          |
            Contract ends                      | 2025-01-05          | 2999-01-05
            Retired                            | 1                   | 0
            Employee Status                    | Terminated          | Active
            Terminated                         | Yes                 | No
            Termination Date                   | 2025-01-05          |
            Last Working Day                   | 2025-01-05          | 2999-01-05
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = UNDERSTOOD)
    void aBlockedAndAnUnblockedPersonArriveAsTheyWere(String heading, String blocked, String unblocked) {
        String file =
                "username,%s\nblocked,%s\nunblocked,%s\n".formatted(heading, blocked, Objects.toString(unblocked, ""));

        for (String saved : List.of(
                file,
                file.toUpperCase(Locale.ROOT).replace(',', ';'),
                file.toLowerCase(Locale.ROOT).replace("t17:00:00z", "T17:00:00Z"))) {
            Client empty = Node.shared().newTenant();
            assertThat(Importing.counts(Importing.text(empty, "", saved)))
                    .as(saved)
                    .isEqualTo("done 2 0 0 0");
            assertThat(empty.get("/users").each("enabled")).as(saved).containsExactly("false", "true");
        }
    }

    @Test
    void theManualListsThem() throws IOException {
        assertThat(Files.readString(Path.of("../docs/imports.md")))
                .contains(UNDERSTOOD
                        .lines()
                        .map(line -> line.replaceFirst("\\s*[\\[|].*", ""))
                        .toList());
    }

    @Test
    void anyColumnCanTakeAccessAwayAndNoLockDoesNotEnable() {
        tenant.post("/users/" + tenant.user("d") + "/disable").expect(200);

        Importing.text(tenant, "", """
                username,Active,Status,LockedOut,End date,Termination date
                a,yes,Terminated,no,,
                b,yes,Active,yes,,
                c,yes,Active,no,2999-01-01,2025-01-01
                d,,,no,,
                e,yes,Active,no,2999-01-01,
                """);

        assertThat(tenant.get("/users").each("enabled")).containsExactly("false", "false", "false", "false", "true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HR Status",
                "User Is Blocked",
                "BLOCK",
                "Lock Reason",
                "Suspended Since",
                "Date Terminated",
                "Access Expires",
                "Login Allowed",
                "Active (Y/N)",
                "Enabled Flag",
                "Not Active",
                "AD Enabled",
                "Date Left",
                "Valid Through",
                "Former Employee",
                "Employed",
                "Password Locked",
                "obUserAccountControl",
                "Konto gesperrt",
                "Заблокирован"
            })
    void aSuggestiveHeadingStopsTheImportUntilItIsMapped(String heading) {
        String file = "username," + heading + "\nada,yes\n";

        Importing.text(tenant, "", file).expect(422, "import.status-column").naming("map." + heading);

        Importing.text(tenant, "map." + Client.escaped(heading) + "=ignore", file);
        assertThat(tenant.get("/users").each("enabled")).containsExactly("true");
        Importing.text(tenant, "map." + Client.escaped(heading) + "=disabled", file);
        assertThat(tenant.get("/users").each("enabled")).containsExactly("false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Marital Status",
                "Address Block",
                "Block Number",
                "Passport Expiry",
                "Last Active",
                "MFA Enabled",
                "Clocked Hours",
                "Annual Leave",
                "Secretary",
                "Active Projects",
                "Terminal"
            })
    void anInnocentHeadingIsAnAttribute(String heading) {
        Importing.text(tenant, "", "username," + heading + "\nada,7\n");

        assertThat(tenant.get("/users/ada")
                        .at("/attributes")
                        .path(heading.toLowerCase(Locale.ROOT))
                        .asString())
                .isEqualTo("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"State", "Lifecycle", "Employee Type"})
    void aCellCanGiveAwayWhatItsHeadingDoesNot(String heading) {
        String file = "username," + heading + "\nada,Active\nbob,Terminated\n";

        Importing.text(tenant, "", file).expect(422, "import.status-column").naming("map." + heading);
        Importing.text(tenant, "map." + Client.escaped(heading) + "=enabled", file);

        assertThat(tenant.get("/users").each("enabled")).containsExactly("true", "false");
    }
}
