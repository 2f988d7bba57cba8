package io.identityledger.app.doors.oidc.page;

import io.identityledger.app.login.client.Application;
import io.identityledger.app.login.oauth.OAuthParameters;
import io.identityledger.app.login.signin.SignInRequirement;
import org.jspecify.annotations.Nullable;

/**
 * Why someone is asked to sign in. All of it travels in the form's address, so the form never expires.
 *
 * @param path of the page that needs a session
 * @param parameters of that page
 */
record SignInTarget(
        String path, OAuthParameters parameters, @Nullable Application application, SignInRequirement requirement) {
    /** Under the path of the page that asks for it. */
    static final String FORM = "/sign-in";

    /** Where the sign-in goes on, relative to the issuer. */
    String form() {
        return path + FORM + query();
    }

    String query() {
        return parameters.values().isEmpty() ? "" : "?" + parameters.encoded();
    }
}
