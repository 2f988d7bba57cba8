package io.identityledger.app.doors.console.form;

import io.identityledger.app.doors.console.render.PageVisit;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;

/** The forms that forget or hide a user's personal values. */
final class ErasureForms {
    static final Map<String, Function<PageVisit, Form>> ALL = Map.of(
            "erase-user",
                    visit -> UserForms.about(visit, "POST", "/erase")
                            .with(Input.apart(
                                            "keepSharedReasons",
                                            "Keep the reasons of changes shared with others",
                                            "checkbox")
                                    .hinting("One that contains a name, email or id of theirs is still erased."))
                            .called(
                                    "Erase " + UserForms.name(visit),
                                    "Erase for good",
                                    "The user is deleted, and their name and details are forgotten in all history. Their id stays, so past access can still be traced. This cannot be undone.",
                                    Form.Trait.DISMISSES,
                                    Form.Trait.IRREVERSIBLE,
                                    Form.Trait.DANGEROUS,
                                    Form.Trait.PREVIEWED),
            "expunge-user",
                    visit -> ofFormerValues(visit, "/expunge")
                            .called(
                                    "Expunge former details of " + UserForms.name(visit),
                                    "Expunge for good",
                                    "Names, addresses and other details that were replaced between these dates are forgotten. Present ones stay. This cannot be undone.",
                                    Form.Trait.IRREVERSIBLE,
                                    Form.Trait.DANGEROUS,
                                    Form.Trait.PREVIEWED),
            "redact-user",
                    visit -> ofFormerValues(visit, "/redactions")
                            .called(
                                    "Redact former details of " + UserForms.name(visit),
                                    "Redact",
                                    "Names, addresses and other details that were replaced between these dates are hidden until the redaction is lifted. Present ones stay.",
                                    Form.Trait.PREVIEWED),
            "lift-redaction",
                    visit -> UserForms.about(visit, "DELETE", "/redactions/" + visit.id("id"))
                            .called("Lift a redaction", "Lift", "The details that it hides can be seen again."));

    private ErasureForms() {}

    private static Form.Draft ofFormerValues(PageVisit visit, String action) {
        return UserForms.about(visit, "POST", action)
                .with(
                        Input.time("from", "Replaced from").hinting("Leave empty for the beginning."),
                        Input.time("to", "Replaced up to")
                                .starting(LocalDate.ofInstant(visit.now(), visit.zone())
                                        .toString())
                                .hinting("A date alone includes that day."));
    }
}
