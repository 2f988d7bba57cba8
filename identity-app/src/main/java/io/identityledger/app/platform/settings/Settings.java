package io.identityledger.app.platform.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How one node runs.
 *
 * @param environment the {@code IDENTITY_*} variables; an empty one counts as unset
 */
public record Settings(String host, int port, Path data, Map<String, String> environment) {

    public Optional<String> get(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** A variable whose items are separated by commas. */
    List<String> list(String name) {
        return get(name).stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public int number(String name, int otherwise) {
        Optional<String> given = get(name);
        if (given.isPresent() && !given.get().matches("[1-9]\\d{0,8}")) {
            throw new CannotStart(name + " must be a positive whole number");
        }
        return given.map(Integer::parseInt).orElse(otherwise);
    }

    /** For an amount of which 0 means none. */
    public int numberOrZero(String name, int otherwise) {
        return get(name).equals(Optional.of("0")) ? 0 : number(name, otherwise);
    }

    public int connections() {
        return Math.max(4, number("IDENTITY_DB_CONNECTIONS", 24));
    }

    /** Where the operator's token is kept, unless the environment gives it. */
    public Optional<Path> operatorTokenFile() {
        return get("IDENTITY_OPERATOR_TOKEN").isPresent()
                ? Optional.empty()
                : Optional.of(data.resolve("operator.token"));
    }

    public String operatorToken() {
        return operatorTokenFile()
                .map(PrivateFiles::secret)
                .or(() -> get("IDENTITY_OPERATOR_TOKEN"))
                .orElseThrow();
    }

    /** What this node is called in the origin of its changes. */
    public String node() {
        return get("IDENTITY_NODE").or(() -> get("HOSTNAME")).orElse(host + ":" + port);
    }

    @Override
    public String toString() {
        return "Settings[" + host + ":" + port + ", " + data + "]";
    }
}
