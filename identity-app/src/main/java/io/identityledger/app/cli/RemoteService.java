package io.identityledger.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.identityledger.app.engine.api.response.Problem;
import io.identityledger.app.engine.api.response.Progress;
import io.identityledger.app.platform.json.Json;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The options of a command that calls a running service, and the calls themselves. */
final class RemoteService {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    CommandLine.Model.@Nullable CommandSpec command;

    @CommandLine.Option(
            names = "--url",
            description =
                    "The running service (default: IDENTITY_URL, or else http://127.0.0.1:8080). The token is read from IDENTITY_TOKEN.",
            defaultValue = "${env:IDENTITY_URL:-http://127.0.0.1:8080}")
    URI url = URI.create("http://127.0.0.1:8080");

    static String tenant(String idOrName) {
        return "/v1/tenants/" + escaped(idOrName);
    }

    static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** Returns the body of a success. */
    InputStream call(String method, String path, HttpRequest.BodyPublisher body, String accept) {
        String token = requireNonNullElse(System.getenv("IDENTITY_TOKEN"), "").strip();
        if (!token.matches("[ -~]+")
                || url.getHost() == null
                || !String.valueOf(url.getScheme()).matches("https?")) {
            throw new CommandLine.ParameterException(
                    requireNonNull(command).commandLine(),
                    token.isEmpty()
                            ? "Set IDENTITY_TOKEN to a token, such as the one in data/operator.token"
                            : "--url must look like http://HOST:PORT, and IDENTITY_TOKEN must be one line");
        }
        HttpRequest request = HttpRequest.newBuilder(URI.create(url.toString().replaceFirst("/+$", "") + path))
                .method(method, body)
                .header("Authorization", "Bearer " + token)
                .header("Accept", accept)
                .header("User-Agent", "identity")
                .build();
        try {
            HttpResponse<InputStream> response = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(Duration.ofSeconds(10))
                    .build()
                    .send(request, HttpResponse.BodyHandlers.ofInputStream());
            if (response.statusCode() >= 300) {
                throw refused(response);
            }
            return response.body();
        } catch (IOException | InterruptedException e) {
            throw lost(e);
        }
    }

    JsonNode json(String method, String path, HttpRequest.BodyPublisher body) {
        try (InputStream answer = call(method, path, body, "application/json")) {
            return Json.readObject(new String(answer.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw lost(e);
        }
    }

    JsonNode upload(String path, Path file) throws IOException {
        return json("POST", path, HttpRequest.BodyPublishers.ofFile(CommandFailure.requireFile(file)));
    }

    /** Posts, shows progress on standard error, and returns the result. */
    JsonNode work(String path) {
        ProgressLine progress = new ProgressLine("events");
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                call("POST", path, HttpRequest.BodyPublishers.noBody(), Progress.MEDIA_TYPE), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                ObjectNode report = Json.readObject(line);
                if (report.has("result")) {
                    return report.required("result");
                }
                progress.show(
                        report.at("/progress/done").asLong(),
                        report.at("/progress/total").asLong());
            }
            throw new EOFException("The answer ended early");
        } catch (IOException e) {
            throw lost(e);
        }
    }

    CommandFailure lost(Exception cause) {
        return new CommandFailure(
                (cause instanceof ConnectException ? "No service answers at " : "The connection was lost to ") + url,
                cause);
    }

    private CommandFailure refused(HttpResponse<InputStream> response) throws IOException {
        if (!response.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE)) {
            return new CommandFailure(url + " answered " + response.statusCode() + "; is it Identity Ledger?");
        }
        Problem problem = Json.read(new String(response.body().readAllBytes(), UTF_8), Problem.class);
        return new CommandFailure(problem.errors().stream()
                .map(error -> (error.field().isEmpty() ? "" : asTyped(error.field()) + ": ") + error.message())
                .collect(Collectors.joining("\n")));
    }

    /** The flag that a parameter came from, if it did. */
    private String asTyped(String field) {
        String flag = "--" + field.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        return requireNonNull(command).findOption(flag) == null ? field : flag;
    }
}
