package io.identityledger.app.http;

import io.identityledger.app.api.Answer;
import io.identityledger.app.json.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

public final class Responses {
    private Responses() {}

    public static void write(Answer answer, HttpServletResponse out) throws IOException {
        out.setStatus(answer.status());
        Object content = answer.content();
        if (content != null) {
            out.setContentType("application/json");
        }
        answer.headers().forEach(out::setHeader);
        if (content != null) {
            byte[] bytes = Json.bytes(content);
            out.setContentLength(bytes.length);
            out.getOutputStream().write(bytes);
        }
    }
}
