package io.identityledger.app.http;

import io.identityledger.app.api.Answer;
import io.identityledger.app.api.Authenticated;
import io.identityledger.app.api.Body;
import io.identityledger.app.api.Ongoing;
import io.identityledger.app.api.Problem;
import io.identityledger.app.api.Request;
import io.identityledger.app.api.Uris;
import io.identityledger.app.gateway.Api;
import io.identityledger.domain.validation.Refusal;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Turns HTTP into a {@link Request}, and an {@link Answer} back into HTTP. */
final class ApiServlet extends HttpServlet {
    private final transient Api api;
    private final transient Origins origins;

    ApiServlet(Api api, Origins origins) {
        this.api = api;
        this.origins = origins;
    }

    @Override
    protected void service(HttpServletRequest in, HttpServletResponse out) throws IOException {
        Answer answer;
        try {
            String method = in.getMethod().equals("HEAD") ? "GET" : in.getMethod();
            answer = api.answer(
                    new Request(
                            method,
                            Uris.path(in.getRequestURI()),
                            Uris.query(in.getQueryString()),
                            in::getHeader,
                            Body.from(new SlowBody(in.getInputStream())),
                            Authenticated.current(),
                            origins.of(in, "api")),
                    Authenticated.found().own());
        } catch (Refusal refusal) {
            answer = Problem.answering(refusal);
        }
        if (answer.body() instanceof Ongoing ongoing) {
            answer.headers().forEach(out::setHeader);
            ongoing.start(new AsyncClient(in, out));
        } else {
            Responses.write(answer, out);
        }
    }
}
