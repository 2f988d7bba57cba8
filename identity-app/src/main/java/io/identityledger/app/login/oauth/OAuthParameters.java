package io.identityledger.app.login.oauth;

import com.nimbusds.oauth2.sdk.util.URLUtils;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A query or a form, read as RFC 6749 asks: an empty parameter is an absent one, and none that matters may be repeated. */
public record OAuthParameters(Map<String, List<String>> values) {
    public static OAuthParameters parse(@Nullable String encoded) {
        return new OAuthParameters(URLUtils.parseParameters(encoded));
    }

    public static String encode(Map<String, String> fields) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        fields.forEach((name, value) -> values.put(name, List.of(value)));
        return new OAuthParameters(values).encoded();
    }

    /** Keeps the query that the address has already. */
    public static String append(String address, Map<String, String> fields) {
        return fields.isEmpty() ? address : address + (address.contains("?") ? "&" : "?") + encode(fields);
    }

    public Optional<String> find(String name) {
        if (given(name).size() > 1) {
            throw ProtocolError.invalidRequest(name + " must be given only once");
        }
        return ifSingle(name);
    }

    public String require(String name) {
        return find(name).orElseThrow(() -> ProtocolError.invalidRequest(name + " is required"));
    }

    /** For what is needed even to report an error. */
    public Optional<String> ifSingle(String name) {
        return Optional.of(given(name)).filter(all -> all.size() == 1).map(all -> all.get(0));
    }

    public OAuthParameters with(String name, String value) {
        Map<String, List<String>> more = new LinkedHashMap<>(values);
        more.put(name, List.of(value));
        return new OAuthParameters(more);
    }

    public String encoded() {
        return URLUtils.serializeParameters(values);
    }

    private List<String> given(String name) {
        List<String> all = values.getOrDefault(name, List.of());
        return all.contains("") ? all.stream().filter(value -> !value.isEmpty()).toList() : all;
    }

    @Override
    public String toString() {
        return values.keySet().toString();
    }
}
