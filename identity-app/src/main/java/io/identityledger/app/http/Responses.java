package io.identityledger.app.http;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Problem;
import io.identityledger.app.api.Streamed;
import io.identityledger.app.json.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

public final class Responses {
    private Responses() {}

    public static void write(Answer answer, HttpServletResponse out) throws IOException {
        out.setStatus(answer.status());
        Object content = answer.content();
        if (content != null) {
            out.setContentType("application/json");
        }
        answer.headers().forEach(out::setHeader);
        if (content instanceof Streamed streamed) {
            stream(streamed, out);
        } else if (content != null) {
            byte[] bytes = Json.bytes(content);
            out.setContentLength(bytes.length);
            out.getOutputStream().write(bytes);
        }
    }

    private static void stream(Streamed body, HttpServletResponse out) throws IOException {
        try {
            body.writeTo(out.getOutputStream());
        } catch (UncheckedIOException clientLeft) {
            throw clientLeft.getCause();
        } catch (RuntimeException failure) {
            if (out.isCommitted()) {
                throw failure;
            }
            out.reset();
            write(Problem.answering(failure), out);
        }
    }
}
