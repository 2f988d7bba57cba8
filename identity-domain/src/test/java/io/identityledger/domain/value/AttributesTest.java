package io.identityledger.domain.value;

import static io.identityledger.domain.Findings.assertInvalid;
import static io.identityledger.domain.Findings.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.identityledger.domain.validation.Finding;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttributesTest {
    @Test
    void attributesAreInTheOrderOfTheirNames() {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("floor", "");
        entries.put("desk", "by the\nwindow");
        assertThat(Attributes.of(entries).value())
                .containsExactly(Map.entry("desk", "by the\nwindow"), Map.entry("floor", ""));
    }

    @Test
    void attributesDoNotFollowTheMapTheyCameFrom() {
        Map<String, String> entries = numbered(2);
        Attributes attributes = Attributes.of(entries);
        entries.clear();
        assertThat(attributes).isEqualTo(Attributes.of(numbered(2))).isNotEqualTo(Attributes.NONE);
    }

    @Test
    void thereAreAtMostAHundredAttributes() {
        assertThat(Attributes.of(numbered(100)).value()).hasSize(100);
        assertInvalid(() -> Attributes.of(numbered(101)), "attributes.too-many");
    }

    @Test
    void everyBadValueIsReportedUnderItsName() {
        assertInvalid(
                () -> Attributes.of(Map.of("desk", "\0", "floor", "2", "notes", "a".repeat(4097))),
                "text.control-character at desk",
                "text.too-long at notes");
    }

    @Test
    void aNameIsOneLineThatIsNotBlank() {
        assertThat(refusalOf(() -> Attributes.of(Map.of(" ", "a", "two\nlines", "b")))
                        .errors())
                .map(Finding::code)
                .containsExactlyInAnyOrder("text.blank", "text.control-character");
    }

    private static Map<String, String> numbered(int count) {
        return IntStream.range(0, count)
                .boxed()
                .collect(Collectors.toMap(i -> "name" + i, i -> "text", (a, b) -> a, HashMap::new));
    }
}
