package io.identityledger.app.engine.api.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A path in which a segment such as {@code {user}} stands for any one. */
public record PathTemplate(List<String> segments) {
    static PathTemplate of(String path) {
        return new PathTemplate(List.of(path.substring(1).split("/", -1)));
    }

    public List<String> variables() {
        return segments.stream()
                .filter(PathTemplate::isVariable)
                .map(PathTemplate::nameIn)
                .toList();
    }

    /** Paths of one length differ towards their ends. */
    boolean matches(List<String> path) {
        for (int i = segments.size() - 1; i >= 0; i--) {
            if (!isVariable(segments.get(i)) && !segments.get(i).equals(path.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** What each variable stands for in a path that matches, in the path's order. */
    Map<String, String> variablesIn(List<String> path) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            if (isVariable(segments.get(i))) {
                values.put(nameIn(segments.get(i)), path.get(i));
            }
        }
        return values;
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments);
    }

    private static boolean isVariable(String segment) {
        return segment.charAt(0) == '{';
    }

    private static String nameIn(String variable) {
        return variable.substring(1, variable.length() - 1);
    }
}
