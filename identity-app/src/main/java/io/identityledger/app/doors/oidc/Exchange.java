package io.identityledger.app.doors.oidc;

import io.identityledger.app.engine.log.chain.Origin;
import io.identityledger.app.engine.query.DirectoryView;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.login.oauth.TokenReading;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.Optional;

/**
 * One request to an issuer.
 *
 * @param view taken after the body had arrived, so that a slow sender gains nothing
 * @param form empty unless the request is a POST of one
 * @param token what came with the view, of the access token that the request brings
 */
public record Exchange(
        HttpServletRequest request,
        HttpServletResponse response,
        DirectoryView view,
        String issuer,
        OAuthParameters query,
        OAuthParameters form,
        Origin origin,
        Optional<TokenReading> token) {
    /** After a change that the request has made. */
    public Exchange at(DirectoryView later) {
        return new Exchange(request, response, later, issuer, query, form, origin, Optional.empty());
    }

    /** A field of the form, or empty text. */
    public String typed(String name) {
        return form.ifSingle(name).orElse("");
    }

    public boolean isPost() {
        return request.getMethod().equals("POST");
    }

    /** For an endpoint that takes its parameters either way. */
    public OAuthParameters parameters() {
        return isPost() ? form : query;
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    /** An address under the issuer, without its origin. */
    public String path(String rest) {
        return URI.create(issuer).getRawPath() + rest;
    }
}
